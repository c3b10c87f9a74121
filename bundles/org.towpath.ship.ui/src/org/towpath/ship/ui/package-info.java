/** The palettes, handles and commands for ships. */
package org.towpath.ship.ui;
