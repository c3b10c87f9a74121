/** The strength of a midship section. */
package org.towpath.analysis.ship.strength;
