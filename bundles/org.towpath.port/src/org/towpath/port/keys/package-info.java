/** The keys by which drawings, toolkits and scripts find a port's results. */
package org.towpath.port.keys;
