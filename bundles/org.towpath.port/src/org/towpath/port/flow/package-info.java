/** What every analysis of a terminal starts from: its traffic, its rates, and what they call for. */
package org.towpath.port.flow;
