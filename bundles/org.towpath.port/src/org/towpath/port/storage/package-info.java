/** The analysis {@code port.storage}. */
package org.towpath.port.storage;
