/** The pictures of ships. */
package org.towpath.ship.sheets;
