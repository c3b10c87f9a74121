/** Editing operations on waterways, canals and locks, free of any user interface. */
package org.towpath.waterway.edit;
