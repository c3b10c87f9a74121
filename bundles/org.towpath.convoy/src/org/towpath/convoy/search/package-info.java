/** The analysis {@code convoy.search}. */
package org.towpath.convoy.search;
