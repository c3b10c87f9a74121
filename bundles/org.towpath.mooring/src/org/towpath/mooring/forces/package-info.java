/** The solved forces in a mooring: {@code mooring.equilibrium} and {@code mooring.envelope}. */
package org.towpath.mooring.forces;
