/** The analysis {@code port.berths}. */
package org.towpath.port.berths;
