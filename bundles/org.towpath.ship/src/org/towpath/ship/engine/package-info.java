/** The choice of main engine by the returns over a ship's life. */
package org.towpath.ship.engine;
