/** Whether what is drawn can be built and can float there, before any load: land, depth and room. */
package org.towpath.mooring.fit;
