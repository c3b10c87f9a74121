/** Reads the plan view of a DXF file. */
package org.towpath.site.dxf;
