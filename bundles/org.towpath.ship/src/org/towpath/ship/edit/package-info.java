/** Editing operations on ships, free of any user interface. */
package org.towpath.ship.edit;
