/** The palettes, handles and commands for vessels and convoys. */
package org.towpath.convoy.ui;
