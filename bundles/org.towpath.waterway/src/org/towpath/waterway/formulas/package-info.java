/** Locks, canals and routes in plain Java. Units are m, s, t, kN and kW unless a name says otherwise. */
package org.towpath.waterway.formulas;
