/** The analysis {@code port.traffic}. */
package org.towpath.port.traffic;
