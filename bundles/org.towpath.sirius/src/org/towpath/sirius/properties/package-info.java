/** Names, icons and inputs of our elements, for Sirius's Properties view and Model Explorer. */
package org.towpath.sirius.properties;
