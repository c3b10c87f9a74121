/** The analysis {@code port.layout}. */
package org.towpath.port.layout;
