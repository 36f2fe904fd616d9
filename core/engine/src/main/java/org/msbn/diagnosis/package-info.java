/**
 * Questions beyond single beliefs. A {@link org.msbn.diagnosis.Recommender} says what to observe or repair next; an
 * {@link org.msbn.diagnosis.Analysis} explains a case, finds its most probable states and draws samples.
 */
@NullMarked
package org.msbn.diagnosis;

import org.jspecify.annotations.NullMarked;
