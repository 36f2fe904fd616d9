package org.msbn.definition.formula.law;

import java.util.Arrays;

/** Spreads mass along the steps of a moving point, into a mixture. Steps that go on in one direction make one curve. */
public final class Trail {
    private final Mixture mixture;
    private double[] places = new double[17];
    private double[] masses = new double[16];
    private int steps;

    /** Creates one that adds to that mixture. */
    public Trail(Mixture mixture) {
        this.mixture = mixture;
    }

    /** Spreads a mass evenly from one number to another. */
    public void step(double from, double to, double mass) {
        if (from == to || !(mass > 0)) {
            mixture.add(from, mass);
            return;
        }
        if (steps > 0 && (from != places[steps] || (to > from) != (places[1] > places[0]))) {
            finish();
        }
        if (steps == masses.length) {
            masses = Arrays.copyOf(masses, 2 * steps);
            places = Arrays.copyOf(places, 2 * steps + 1);
        }
        places[steps] = from;
        masses[steps++] = mass;
        places[steps] = to;
    }

    /** Adds the steps that are not yet in the mixture. */
    public void finish() {
        if (steps > 0) {
            boolean rises = places[1] > places[0];
            double[] knots = new double[steps + 1];
            double[] weights = new double[steps];
            Arrays.setAll(knots, i -> places[rises ? i : steps - i]);
            Arrays.setAll(weights, i -> masses[rises ? i : steps - 1 - i]);
            mixture.add(Polyline.histogram(knots, weights), Mixture.sum(weights));
            steps = 0;
        }
    }
}
