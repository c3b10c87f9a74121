/** What every domain asks of a design vessel: its cargo, and whether its hulls can work. */
package org.towpath.convoy.vessels;
