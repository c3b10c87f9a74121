/** The pictures of vessels and convoys. */
package org.towpath.convoy.sheets;
