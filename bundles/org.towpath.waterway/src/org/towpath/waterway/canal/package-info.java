/** The section of a canal, a vessel's resistance in it, and its economic width. */
package org.towpath.waterway.canal;
