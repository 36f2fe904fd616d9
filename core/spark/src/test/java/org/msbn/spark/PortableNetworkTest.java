package org.msbn.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.network.Network;
import org.msbn.network.RowTree;
import org.msbn.network.SparseTable;
import org.msbn.network.Variable;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

class PortableNetworkTest {
    private static final String SAVED = """
            [{"name":"a \\"é\\"","states":["y","n"],"parents":[],"kind":"FULL","cells":[0.25,0.75],"tree":[]},\
            {"name":"b","states":["y","n"],"parents":[0],"kind":"SPARSE","cells":[0.5,0.5,1.0,0.0],\
            "tree":[[0],[1],[0,0,1]]}]""";

    static LongStream seeds() {
        return LongStream.range(0, 30);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void travelsAndIsSavedWithoutLoss(long seed) {
        Network network = RandomNetworks.of(new Random(seed), 8, Zeros.ROWS);
        PortableNetwork portable = PortableNetwork.of(network);

        assertThat(Workload.tableDifference(portable.network(), network)).isLessThan(1e-15);
        for (PortableNetwork copy :
                List.of(SerializationUtils.clone(portable), PortableNetwork.fromJson(portable.toJson()))) {
            assertThat(Workload.tableDifference(copy.network(), portable.network()))
                    .isZero();
        }
    }

    @Test
    void theSavedFormStaysReadable() {
        Network network = PortableNetwork.fromJson(SAVED).network();
        assertThat(network.name(0)).isEqualTo("a \"é\"");
        assertThat(network.table(1).expanded().toArray()).containsExactly(0.5, 0.5, 1, 0);
        assertThat(PortableNetwork.of(network).toJson()).isEqualTo(SAVED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"parents\":[0]", "0.25,", "[1],", "\"kind\":\"FULL\",", "}]"})
    void damageIsRefusedWhenItIsLoaded(String lost) {
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> PortableNetwork.fromJson(SAVED.replace(lost, "")))
                .returns(ErrorCode.MALFORMED_FILE, MsbnException::code);
    }

    @Test
    void rowsThatShareALeafStayShared() {
        Network.Builder builder = Network.builder();
        List<String> parents = IntStream.range(0, 30).mapToObj(i -> "p" + i).toList();
        parents.forEach(name -> builder.add(Variable.of(name, "y", "n"), List.of(), 0.5, 0.5));
        RowTree half = RowTree.Branch.of(29, 2, state -> state == 0 ? RowTree.Leaf.of(1, 0) : RowTree.Default.ROW);
        int[] sizes = Collections.nCopies(30, 2).stream().mapToInt(size -> size).toArray();
        builder.add(Variable.of("child", "y", "n"), parents, SparseTable.of(sizes, new double[] {0, 1}, half));

        String json = PortableNetwork.of(builder.build()).toJson();

        assertThat(json).hasSizeLessThan(4000);
        assertThat(((SparseTable) PortableNetwork.fromJson(json).network().table(30)).ownRowCount())
                .isEqualTo(1 << 29);
    }
}
