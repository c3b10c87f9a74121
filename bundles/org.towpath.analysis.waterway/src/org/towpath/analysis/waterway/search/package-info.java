/** The analysis {@code route.search}. */
package org.towpath.analysis.waterway.search;
