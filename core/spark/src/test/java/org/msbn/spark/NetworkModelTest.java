package org.msbn.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.MsbnException;
import org.msbn.network.FullTable;
import org.msbn.network.Network;
import org.msbn.network.Scale;
import org.msbn.network.Variable;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

class NetworkModelTest extends SparkTest {
    private final NetworkModel model = new NetworkModel().setNetwork(PUMP).setTargets("Bearing");

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void scoresEqualThoseOfOneMachine(long seed) {
        Network network = RandomNetworks.of(new Random(seed), 12, Zeros.ENTRIES);
        assertThat(Workload.of(network, 900, 0.3).scoreDifference(SPARK, "v3", "v0"))
                .isLessThan(1e-9);
    }

    @Test
    void matchesCellsOfAnyTypeAndKeepsOtherColumns() {
        Dataset<Row> scored = model.transform(table(
                "`serial.no`, temperature, Noisy, Speed, Bearing",
                "(array(7), ' hot ', true, 1.0D, 'Good'), (array(8), 'NA', NULL, double('NaN'), NULL)"));

        assertThat(scored.columns()).endsWith("Bearing", "Bearing=Good", "Bearing=Worn", "LogLikelihood");
        List<Row> rows = scored.collectAsList();
        assertThat(rows.get(0).getList(0)).containsExactly(7);
        assertThat(rows.get(0).getDouble(6)).isCloseTo(0.07 / 0.142, within(1e-12));
        assertThat(rows.get(0).getDouble(7)).isCloseTo(Math.log(0.142 * 0.25), within(1e-12));
        assertThat(rows.get(1).getDouble(6)).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void numbersGoInAndStatisticsComeOutOfANetworkThatWasSaved() {
        Network ages = Network.builder()
                .add(
                        Variable.of("Age", "Young", "Old"),
                        Scale.intervals(0, 60, Double.POSITIVE_INFINITY),
                        List.of(),
                        FullTable.of(new int[0], 2, 0.5, 0.5))
                .add(
                        Variable.of("Cost", "Low", "High"),
                        Scale.values(10, 50),
                        List.of("Age"),
                        FullTable.of(new int[] {2}, 2, 0.75, 0.25, 0, 1))
                .build();
        model.setNetwork(PortableNetwork.fromJson(PortableNetwork.of(ages).toJson())
                        .network())
                .setTargets("mean(Cost)");

        List<Row> rows = model.transform(table("Age", "(22.5D), (60.0D)")).collectAsList();

        assertThat(rows)
                .extracting(row -> Math.round(row.<Double>getAs("mean(Cost)")))
                .containsExactly(20L, 50L);
    }

    @Test
    void aBadCellFailsTheJobWithItsColumnAndText() {
        assertThatThrownBy(model.transform(table("temperature", "('Hot'), ('Warm')"))::collectAsList)
                .hasMessageContaining("Column \"temperature\": Node \"Temperature\" has no state \"Warm\"")
                .hasMessageContaining("Normal, Hot");
    }

    @Test
    void byOptionABadCellMarksItsRowAsAnImpossibleCaseDoes() {
        Dataset<Row> cases = table("Bearing, Noisy", "('Good', 'loud'), ('Worn', 'False'), ('Worn', 'True')");
        model.setTargets();
        assertThat(model.transform(cases.offset(1)).collectAsList())
                .extracting(row -> row.isNullAt(2))
                .containsExactly(true, false);

        List<Row> rows = model.setHandleInvalid("keep").transform(cases).collectAsList();

        assertThat(rows).extracting(row -> row.isNullAt(2)).containsExactly(true, true, false);
        assertThat(rows.get(0).<String>getAs("ScoreError")).contains("Column \"Noisy\"", "\"loud\"");
        assertThat(rows.get(1).<String>getAs("ScoreError")).contains("impossible");
        assertThat(rows.get(2).<String>getAs("ScoreError")).isNull();
    }

    @Test
    void aMisspeltColumnFailsTheJobEvenIfBadRowsAreKept() {
        Dataset<Row> cases = table("Speed, Temperatur", "(1, 'Hot'), (2, 'Normal')");
        assertThatThrownBy(model.setHandleInvalid("keep").transform(cases)::collectAsList)
                .hasMessageContaining("Rename it to \"Temperature\"");
    }

    @Test
    void refusesBeforeAnyJobWhatTheNamesShow() {
        Dataset<Row> speeds = table("Speed", "(1)");
        assertRefused(model, table("Colour", "('red')"), "no column that is named after a node");
        assertRefused(model, model.transform(speeds), "\"Bearing=Good\", which is there already");
        assertRefused(model.setTargets("Baering"), speeds, "Did you mean \"Bearing\"?");
        assertRefused(new NetworkModel(), speeds, "Call setNetwork");
        assertThatIllegalArgumentException().isThrownBy(() -> model.setHandleInvalid("ignore"));
    }

    private static void assertRefused(NetworkModel model, Dataset<Row> rows, String text) {
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> model.transform(rows))
                .withMessageContaining(text);
    }
}
