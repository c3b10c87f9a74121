/** The static balance of floating bodies in surge, sway and yaw, in metres, newtons and radians. Nothing here is thread-safe. */
package org.towpath.mooring.formulas.bodies;
