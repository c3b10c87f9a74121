/** The size, filling, capacity and traffic of a lock. */
package org.towpath.waterway.lock;
