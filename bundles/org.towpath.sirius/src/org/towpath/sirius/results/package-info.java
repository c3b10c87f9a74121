/** Analyses off the UI thread, the view of checks and working, and the report. */
package org.towpath.sirius.results;
