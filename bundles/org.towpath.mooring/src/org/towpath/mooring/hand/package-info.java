/** The analysis {@code mooring.hand}. */
package org.towpath.mooring.hand;
