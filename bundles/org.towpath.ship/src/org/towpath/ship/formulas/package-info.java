/** Hull loads, scantlings and engine economics, in plain Java. */
package org.towpath.ship.formulas;
