/** Numerical methods and constants that any calculator may use. */
package org.towpath.analysis.helpers;
