package org.msbn.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.param.Param;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.network.Network;
import org.msbn.testing.releases.RecordedBeliefs;
import org.msbn.testing.releases.Releases;
import org.msbn.testing.releases.SampleModels;
import org.msbn.testing.releases.Surface;

/** The stages that a release saved load with their parameters and networks, and score into the same columns. */
class ReleasedStagesTest extends SparkTest {
    @BeforeAll
    static void recordIfAsked() throws IOException {
        Releases.recordIfAsked(release -> {
            Path folder = Files.createDirectories(release.resolve("spark"));
            Network network = SampleModels.complete().toNetwork();
            new NetworkEstimator()
                    .setNetwork(network)
                    .setTargets("Leak")
                    .setPriorWeight(0.5)
                    .setSeed(7)
                    .setMaxIter(20)
                    .setTol(1e-4)
                    .save(folder + "/estimator");
            NetworkModel model = new NetworkModel()
                    .setNetwork(network)
                    .setTargets("Worn", "Größe")
                    .setHandleInvalid(NetworkParams.KEEP)
                    .setErrorCol("Why");
            new Pipeline().setStages(new PipelineStage[] {model}).fit(rows()).save(folder + "/pipeline");
            deleteChecksums(folder);
            surfaceOf(estimatorIn(folder), modelIn(folder)).write(folder.resolve("stages.txt"));
            RecordedBeliefs.of(network).write(folder.resolve("beliefs.tsv"));
        });
    }

    /** Hadoop leaves a hidden one beside each file, and reads as well without. */
    private static void deleteChecksums(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path checksum :
                    files.filter(file -> file.toString().endsWith(".crc")).toList()) {
                Files.delete(checksum);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void savedStagesLoadAsTheyDid(Path release) throws IOException {
        Path folder = release.resolve("spark");
        assertThat(breaksOf(folder, estimatorIn(folder), modelIn(folder)))
                .as("breaks of %s; see docs/releases.md", folder)
                .isEmpty();
    }

    @Test
    void aStageThatLoadsDifferentlyIsNoticed() throws IOException {
        Path folder = Releases.all().get(0).resolve("spark");
        NetworkEstimator estimator = estimatorIn(folder).setNetwork(PUMP).setSeed(0);
        assertThat(String.join("\n", breaksOf(folder, estimator, modelIn(folder).setErrorCol("Other"))))
                .contains("has lost: seed is 7", "Why", "P(Worn=yes) was");
    }

    private static List<String> breaksOf(Path folder, NetworkEstimator estimator, NetworkModel model)
            throws IOException {
        List<String> breaks =
                new ArrayList<>(surfaceOf(estimator, model).breaksOf(Surface.read(folder.resolve("stages.txt"))));
        RecordedBeliefs released = RecordedBeliefs.read(folder.resolve("beliefs.tsv"));
        breaks.addAll(RecordedBeliefs.of(estimator.getNetwork()).breaksOf(released));
        breaks.addAll(RecordedBeliefs.of(model.getNetwork()).breaksOf(released));
        return breaks;
    }

    private static NetworkEstimator estimatorIn(Path folder) {
        return NetworkEstimator.load(folder + "/estimator");
    }

    private static NetworkModel modelIn(Path folder) {
        return (NetworkModel) PipelineModel.load(folder + "/pipeline").stages()[0];
    }

    private static Surface surfaceOf(NetworkEstimator estimator, NetworkModel model) {
        Surface surface = new Surface();
        for (NetworkParams<?> stage : List.<NetworkParams<?>>of(estimator, model)) {
            for (Param<?> param : stage.params()) {
                if (stage.isDefined(param) && !param.equals(stage.network())) {
                    Object value = stage.getOrDefault(param);
                    surface.promise(
                            stage.getClass().getSimpleName(),
                            param.name() + " is " + (value instanceof String[] names ? List.of(names) : value));
                }
            }
        }
        String[] columns = model.transformSchema(rows().schema()).fieldNames();
        for (int i = 0; i < columns.length; i++) {
            surface.promise("scored rows", "column " + (i + 1) + " is " + columns[i]);
        }
        return surface;
    }

    private static Dataset<Row> rows() {
        return table("Id, Age", "(1, 'new')");
    }
}
