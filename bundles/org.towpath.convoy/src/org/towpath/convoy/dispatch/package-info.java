/** The analysis {@code convoy.dispatch}. */
package org.towpath.convoy.dispatch;
