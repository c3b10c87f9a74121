/** Editing operations on moorings, free of any user interface. */
package org.towpath.mooring.edit;
