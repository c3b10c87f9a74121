/** The palettes, handles and commands for ports. */
package org.towpath.port.ui;
