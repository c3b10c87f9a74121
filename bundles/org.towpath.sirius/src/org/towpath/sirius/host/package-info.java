/** What we ask of Sirius, GEF and EMF Transaction, none of which we are compiled against. */
package org.towpath.sirius.host;
