package org.msbn.clients.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.NativeClient;
import org.msbn.clients.harness.Outcome;
import org.msbn.clients.harness.Wine;

/** The programs in {@code src/test/cpp/host}. */
final class HostClients {
    private HostClients() {}

    static Path program(String name, Bits bits) {
        return NativeClient.compile(bits, List.of("-municode", "-msse2"), Path.of("src/test/cpp/host", name + ".cpp"));
    }

    /** Runs scenarios in one process. Each ends by checking that the server holds nothing any more. */
    static void assertPasses(Wine wine, String program, Bits bits, String... scenarios) {
        assertPassed(wine.run(program(program, bits), scenarios), scenarios);
    }

    static void assertPassed(Outcome outcome, String... scenarios) {
        assertThat(outcome.succeeded().lines())
                .containsSubsequence(
                        Stream.of(scenarios).map(name -> "passed " + name).toList());
    }
}
