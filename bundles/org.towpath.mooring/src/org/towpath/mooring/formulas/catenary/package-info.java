/** The elastic catenary, in metres and newtons. Solvers keep their last solution and are not thread-safe. */
package org.towpath.mooring.formulas.catenary;
