package org.msbn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.msbn.MsbnException;

class ScaleTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private static int[] statesOf(Scale scale, double... numbers) {
        return Arrays.stream(numbers).mapToInt(scale::stateOf).toArray();
    }

    @Test
    void aBorderBelongsToTheHigherIntervalAndTheTopIsInside() {
        assertThat(statesOf(Scale.intervals(0, 10, 20), -0.1, -0.0, 9.9, 10, 20, 20.1, Double.NaN))
                .containsExactly(Scale.OUTSIDE, 0, 0, 1, 1, Scale.OUTSIDE, Scale.OUTSIDE);
        assertThat(statesOf(Scale.intervals(20, 10, 0), 0, 9.9, 10, 20)).containsExactly(1, 1, 0, 0);
    }

    @Test
    void twoEqualBoundsAreAPointThatKeepsItsNumber() {
        Scale scale = Scale.intervals(-1, 0, 0, ENDLESS);
        assertThat(statesOf(scale, -1e-9, 0, 1e-9)).containsExactly(0, 1, 2);
        assertThat(scale.stateNames()).containsExactly("-1 to 0", "0", "0 to inf");
    }

    @Test
    void aValuePicksTheFirstStateThatHasItButForRounding() {
        assertThat(statesOf(Scale.values(2, 0.3, 2), 2, 0.1 + 0.2, 0.3001)).containsExactly(0, 1, Scale.OUTSIDE);
    }

    @Test
    void anEndlessIntervalCountsAsWideAsItsNeighbour() {
        Scale scale = Scale.intervals(-ENDLESS, 0, 4, 10, ENDLESS);
        assertThat(new double[] {scale.low(0), scale.middle(1), scale.high(3)}).containsExactly(-4, 2, 16);
        assertThat(scale.upperBound(3)).isInfinite();
    }

    @Test
    void numbersThatMakeNoScaleAreRefused() {
        for (double[] bounds : new double[][] {{1}, {0, 2, 1, 3}, {0, Double.NaN}, {1, 1, 1}, {0, ENDLESS, ENDLESS}}) {
            assertThatThrownBy(() -> Scale.intervals(bounds)).isInstanceOf(MsbnException.class);
        }
        assertThatThrownBy(() -> Scale.values(1, ENDLESS)).hasMessageContaining("Value 2");
    }
}
