/** The analyses {@code convoy.performance} and {@code convoy.compare}. */
package org.towpath.convoy.performance;
