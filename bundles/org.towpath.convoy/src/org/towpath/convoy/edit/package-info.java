/** Editing operations on vessels and convoys, free of any user interface. */
package org.towpath.convoy.edit;
