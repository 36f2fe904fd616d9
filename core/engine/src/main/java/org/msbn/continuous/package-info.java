/**
 * Means, deviations and percentiles, and questions to models with continuous nodes. Start at {@link
 * org.msbn.continuous.Statistics}.
 */
@NullMarked
package org.msbn.continuous;

import org.jspecify.annotations.NullMarked;
