/** The extension point for the file formats that a domain or a plug-in brings. */
package org.towpath.exchange.formats;
