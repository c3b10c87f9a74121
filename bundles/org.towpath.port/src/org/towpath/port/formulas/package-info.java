/** Queues, cranes, costs and the traffic simulation of a cargo port, on plain numbers. */
package org.towpath.port.formulas;
