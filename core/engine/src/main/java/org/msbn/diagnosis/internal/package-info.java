/**
 * Variable elimination in logarithms, for the two questions that a junction tree's beliefs do not answer: which states
 * are most probable together, and how to draw a case given the findings. Not API.
 */
@NullMarked
package org.msbn.diagnosis.internal;

import org.jspecify.annotations.NullMarked;
