/**
 * Drawing cases from a network given findings, and estimating from such draws. {@link
 * org.msbn.inference.sampling.Sampler} draws from the exact posterior, where that fits.
 *
 * <p>An estimate is made by sequential importance sampling with resampling, and goes through these classes:
 *
 * <ol>
 *   <li>{@code Target} slices the tables by the findings, and sets the barren nodes aside.
 *   <li>{@code Partition} plans an elimination in which a bucket that would be too large is split into {@code
 *       MiniBucket}s (Dechter and Rish).
 *   <li>{@code Proposal} runs that elimination, and tunes it by passing advice between the parts of each bucket. Its
 *       messages tell each draw roughly what the findings still to come will make of it.
 *   <li>{@code Particles} draws a batch of cases from it, a variable at a time. Weights correct for the splits, so the
 *       quality of the proposal affects only the variance.
 *   <li>{@code Readout} turns a batch into beliefs, and {@code Tally} finds the errors from how the batches differ.
 *   <li>{@code Estimator} chooses among {@code Attempt}s, each with a proposal of its own, and decides when to stop or to
 *       refuse.
 * </ol>
 *
 * <p>Seeds are fixed, work is counted and not timed, and the functions are {@link java.lang.StrictMath}'s, so equal
 * questions get equal answers.
 */
@NullMarked
package org.msbn.inference.sampling;

import org.jspecify.annotations.NullMarked;
