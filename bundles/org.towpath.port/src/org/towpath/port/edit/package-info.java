/** Editing operations on ports, free of any user interface. */
package org.towpath.port.edit;
