package org.msbn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObservableTest {
    private static Observable named(String states) {
        return Observable.of("Age", List.of(states.split("/")), Scale.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    <5/5-12/12+                     | 4.9   | <5
                    <5/5-12/12+                     | 5     | 5-12
                    <5/5-12/12+                     | 12    | 12+
                    <=5/5-12/>12                    | 5     | <=5
                    <=5/5-12/>12                    | 12    | 5-12
                    0 to 15/16 to 30                | 22    | 16 to 30
                    0 to 15/16 to 30                | 30    | 16 to 30
                    (0,10]/(10, 20]                 | 10    | (0,10]
                    [0,10)/[10,inf)                 | 10    | [10,inf)
                    (-inf-5.5]/(5.5-inf)            | -7    | (-inf-5.5]
                    -10--5/-5-0                     | -5    | -5-0
                    >=7.5/<7.5                      | 7,5   | >=7.5
                    65+/Unknown/Under 18/18–64      | 17    | Under 18
                    0/1/2-4/5 or more               | 3     | 2-4
                    0-10%/10-20%                    | 0,125 | 10-20%
                    """)
    void aNumberPicksTheStateThatIsNamedAsItsRange(String states, String cell, String state) {
        Observable age = named(states);

        assertThat(age.states().get(age.state(cell))).isEqualTo(state);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    0 to 15/16 to 30 | 15.5 | has no state for the number 15.5. Its states are 0 to 15, 16 to 30.
                    (0,10]/(10,20]   | 0    | has no state for the number 0.
                    1-5/3-8          | 2    | has no state "2"
                    2020-01/2020-02  | 5    | has no state "5"
                    1/2/3            | 2.5  | has no state "2.5"
                    low/high         | 0    | has no state "0"
                    """)
    void aGapAnOverlapAndOtherNamesTakeNoNumber(String states, String cell, String message) {
        assertThatThrownBy(() -> named(states).state(cell)).hasMessageContaining(message);
    }

    @Test
    void aNameComesBeforeAValue() {
        Observable grade = Observable.of("Grade", List.of("2", "Top"), Scale.values(1, 2));

        assertThat(grade.state("2")).isZero();
        assertThat(grade.state("1")).isZero();
        assertThatThrownBy(() -> grade.state("3")).hasMessageEndingWith("Its values are 1, 2.");
    }

    @Test
    void aNumberOutsideGivesTheRangeAndNoNearSpelling() {
        Observable year = Observable.of("Year", List.of("1990s", "2000s"), Scale.intervals(1991, 2000, 2010));

        assertThat(year.state("2000")).isOne();
        assertThat(year.state("2010")).isOne();
        assertThatThrownBy(() -> year.state("1990"))
                .hasMessage("Node \"Year\" has no state for the number 1990. Its intervals run from 1991 to 2010.");
    }

    @Test
    void aContinuousNodeTakesTheNumberItself() {
        Observable cost = Observable.continuous("Cost", List.of("Low", "High"), Scale.intervals(0, 5, 10));

        assertThat(cost.finding("12.5").numbers()).isEqualTo(Map.of("Cost", 12.5));
        assertThat(cost.finding("low")).isEqualTo(Findings.of("Cost", "Low"));
        assertThat(cost.finding("NA")).isEqualTo(Findings.none());
    }
}
