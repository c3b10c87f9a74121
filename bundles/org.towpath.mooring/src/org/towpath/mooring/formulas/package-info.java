/** The formulas of the hand method, on plain numbers. Their source is the Verudela harbour design report of 2023. */
package org.towpath.mooring.formulas;
