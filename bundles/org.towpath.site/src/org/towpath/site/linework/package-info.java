/** The lines and texts of an underlay or of depth contours. */
package org.towpath.site.linework;
