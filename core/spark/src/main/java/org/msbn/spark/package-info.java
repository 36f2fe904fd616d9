/**
 * Bayesian networks as Spark ML stages. {@link org.msbn.spark.NetworkModel} scores rows, and {@link
 * org.msbn.spark.NetworkEstimator} learns tables from them, with the same results as on one machine.
 */
@NullMarked
package org.msbn.spark;

import org.jspecify.annotations.NullMarked;
