package org.msbn.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.MsbnException;
import org.msbn.network.Network;
import org.msbn.network.Variable;

/** Datasets as joins, readers and other stages leave them. */
class OddDatasetsTest extends SparkTest {
    private final NetworkModel model = new NetworkModel().setNetwork(PUMP).setTargets("Bearing");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NULL",
                "DATE'1500-01-01'",
                "TIMESTAMP'1500-01-01 00:00:00.123456'",
                "INTERVAL '3 04:05:06' DAY TO SECOND",
                "X'00FF'",
                "parse_json('{\"a\":1}')",
                "named_struct('a.b', map(1, array(2.50)), 'c', NULL)",
                "named_struct('a', 1, 'a', 2)"
            })
    void otherColumnsPassThroughUnchanged(String value) {
        Dataset<Row> rows = table("Speed", "(1)").selectExpr("Speed", value + " AS other");
        String shown = "hex(CAST(other AS STRING))";
        assertThat(model.transform(rows).selectExpr(shown, "`Bearing=Worn` > 0").first())
                .isEqualTo(rows.selectExpr(shown, "true").first());
    }

    @Test
    void columnsMayShareANameAsAfterAJoin() {
        Dataset<Row> rows = table("id, Temperature", "(1, 'Hot')").crossJoin(table("id, ID", "('x', 2)"));
        Row scored = model.transform(rows).first();
        assertThat(scored.mkString(",")).startsWith("1,Hot,x,2,");
        assertThat(scored.<Double>getAs("Bearing=Worn")).isCloseTo(0.28, within(1e-12));
        assertThat(new NetworkEstimator()
                        .setNetwork(PUMP)
                        .setMaxIter(1)
                        .fit(rows)
                        .learned()
                        .orElseThrow()
                        .cases())
                .isOne();
    }

    @Test
    void nodesMayHaveAnyNameAndPartitionsMayBeEmpty() {
        Network network = Network.builder()
                .add(Variable.of("dose.mg", "0.1", "2.5"), List.of(), 0.5, 0.5)
                .add(Variable.of("is `ill`", "true", "false"), List.of("dose.mg"), 0.5, 0.5, 0.5, 0.5)
                .build();
        Dataset<Row> rows = table("a, b", "(0.1F, true), (2.5F, false), (2.5F, true), (NULL, NULL)")
                .toDF("dose.mg", "is `ill`")
                .repartition(7);
        NetworkModel fitted = new NetworkEstimator()
                .setNetwork(network)
                .setTargets("dose.mg")
                .setPriorWeight(0)
                .fit(rows);

        assertThat(fitted.getNetwork().table(1).expanded().toArray()).containsExactly(1, 0, 0.5, 0.5);
        assertThat(fitted.transform(rows).select("`dose.mg=0.1`").collectAsList())
                .extracting(row -> Math.round(row.getDouble(0) * 6))
                .containsExactlyInAnyOrder(3L, 0L, 3L, 2L);
        assertThat(fitted.transform(rows.limit(0)).count()).isZero();
    }

    @Test
    void aColumnThatSparkWouldConfuseWithAScoreIsRefused() {
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> model.transform(table("Speed, loglikelihood", "(1, 2)")))
                .withMessageContaining("\"loglikelihood\"");
    }
}
