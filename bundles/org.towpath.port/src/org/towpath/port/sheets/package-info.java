/** The pictures of ports. */
package org.towpath.port.sheets;
