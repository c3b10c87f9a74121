/** The analysis {@code convoy.trial}. */
package org.towpath.convoy.trial;
