/** The lasting names of checks, and of the results that other code reads. */
package org.towpath.mooring.keys;
