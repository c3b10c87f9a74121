/** Reads vessels and trials for the predictors. Other domains use {@link org.towpath.convoy.prediction.Powering}. */
package org.towpath.convoy.prediction;
