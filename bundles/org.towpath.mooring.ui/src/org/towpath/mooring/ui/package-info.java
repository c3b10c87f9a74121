/** The palettes, handles and commands for moorings. */
package org.towpath.mooring.ui;
