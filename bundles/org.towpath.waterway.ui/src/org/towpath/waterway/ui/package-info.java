/** The palettes, handles and commands for waterways, canals and locks. */
package org.towpath.waterway.ui;
