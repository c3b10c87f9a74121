/** The analysis {@code mooring.materials}. */
package org.towpath.mooring.materials;
