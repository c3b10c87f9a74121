/** One line by itself: {@code mooring.line}, and the working and pictures that other analyses share. */
package org.towpath.mooring.line;
