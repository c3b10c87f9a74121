/** MoorDyn version 2 input files, in and out. */
package org.towpath.mooring.moordyn;
