package org.msbn.clients.vba;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.NativeClient;
import org.msbn.clients.harness.Wine;

/** What VBScript cannot send: bang syntax, named arguments, typed references, vtable calls and event sinks. */
class CompiledMacrosTest {
    private static final List<String> MACROS =
            List.of("collections", "distributions", "arguments", "new_members", "with_events");

    @ParameterizedTest(name = "{1} bound, {0}")
    @CsvSource({"X64, early", "X64, late", "X86, early", "X86, late"})
    void theManualsExamplesRunAsCompiledVbaWouldRunThem(Bits bits, String binding) {
        Wine wine = Wine.installed();
        Path[] sources = Stream.of("macros", "basic", "early", "late")
                .map(name -> Path.of("src/test/cpp/vba", name + ".cpp"))
                .toArray(Path[]::new);
        Path client = NativeClient.compile(bits, List.of("-municode", "-Isrc/test/cpp/host"), sources);

        String[] arguments = Stream.concat(Stream.of(binding), MACROS.stream()).toArray(String[]::new);
        assertThat(wine.run(client, arguments).succeeded().lines())
                .isEqualTo(MACROS.stream().map(macro -> "passed " + macro).toList());
    }
}
