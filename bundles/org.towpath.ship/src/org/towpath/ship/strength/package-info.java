/** The strength of a midship section. */
package org.towpath.ship.strength;
