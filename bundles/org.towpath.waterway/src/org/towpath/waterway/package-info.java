/** What the analyses of locks, canals and routes share. */
package org.towpath.waterway;
