/** Distributions of one number, and the mathematics behind them. All use StrictMath, so that every machine agrees. */
@NullMarked
package org.msbn.definition.formula.law;

import org.jspecify.annotations.NullMarked;
