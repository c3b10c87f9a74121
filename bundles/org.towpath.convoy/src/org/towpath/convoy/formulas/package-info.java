/** Resistance, thrust, trial reduction and round trips in plain Java. */
package org.towpath.convoy.formulas;
