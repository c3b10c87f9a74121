/** How each element looks in a diagram, taken from the workbench's drawings. */
package org.towpath.sirius.look;
