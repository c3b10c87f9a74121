/** The analysis {@code route.search}. */
package org.towpath.waterway.search;
