package org.msbn.clients.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.NativeClient;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

/** The worksheet functions and the new members, given stand-ins for Excel's and VBA's objects by a native client. */
class WorksheetClientTest {
    @ParameterizedTest
    @EnumSource
    void rangesBlanksErrorValuesAndCollectionsAreRead(Bits bits) {
        Wine wine = Wine.installed();
        Path client = NativeClient.compile(
                bits,
                List.of("-municode", "-std=c++17", "-Isrc/test/cpp/host"),
                Path.of("src/test/cpp/worksheet/worksheet_client.cpp"));
        String model = Wine.windowsPath(Project.MODULE.resolve("extensions/data/garden.bif"));

        assertThat(wine.run(client, model).succeeded().lines()).containsExactly("0 failed");
    }
}
