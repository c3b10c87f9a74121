/** What the analyses of a ship share. */
package org.towpath.ship;
