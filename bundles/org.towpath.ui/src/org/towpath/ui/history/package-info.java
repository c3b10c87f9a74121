/** The project's file through time: opening and saving it, recovery, revisions, comparing and merging. */
package org.towpath.ui.history;
