/** What every plan stands on: its underlays, its soundings and the depths that follow from them. */
package org.towpath.site;
