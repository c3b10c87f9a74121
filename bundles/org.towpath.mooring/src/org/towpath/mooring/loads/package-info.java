/** Works out the weather loads on a structure and its boats from the drawing, and writes down the steps. */
package org.towpath.mooring.loads;
