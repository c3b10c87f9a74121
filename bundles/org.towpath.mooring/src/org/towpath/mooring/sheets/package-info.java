/** The pictures of moorings. */
package org.towpath.mooring.sheets;
