/** {@code mooring.sizing}: the cheapest gear that passes the envelope. */
package org.towpath.mooring.sizing;
