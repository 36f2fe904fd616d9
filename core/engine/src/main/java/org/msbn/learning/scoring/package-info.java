/** Scoring a stream of cases on several threads, and measuring how well the scores rank them. Not API. */
@NullMarked
package org.msbn.learning.scoring;

import org.jspecify.annotations.NullMarked;
