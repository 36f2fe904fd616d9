/** Finding arcs: a tabu search on the Bayesian information criterion, naive Bayes and TAN. Not API. */
@NullMarked
package org.msbn.learning.structure;

import org.jspecify.annotations.NullMarked;
