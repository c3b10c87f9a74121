/** Formulas, searches and citations that several domains use. They are no part of the calculator API. */
package org.towpath.analysis.shared;
