/** Whether a vessel passes a waterway, and what a voyage on it takes. */
package org.towpath.waterway.route;
