/** The pictures of waterways, canals and locks. */
package org.towpath.waterway.sheets;
