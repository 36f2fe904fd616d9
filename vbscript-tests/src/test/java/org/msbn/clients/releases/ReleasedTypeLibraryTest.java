package org.msbn.clients.releases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.NativeClient;
import org.msbn.clients.harness.Wine;
import org.msbn.testing.releases.Releases;
import org.msbn.testing.releases.Surface;

/** The installed .tlb files, as OLE Automation reads them, against those of every release. */
class ReleasedTypeLibraryTest {
    private static final String FILE = "type-library.txt";

    @BeforeAll
    static void recordIfAsked() throws IOException {
        Releases.recordIfAsked(release -> installed(Bits.X64).write(release.resolve(FILE)));
    }

    @ParameterizedTest
    @EnumSource
    void everyReleasedIdSlotAndArgumentIsKept(Bits bits) throws IOException {
        Surface today = installed(bits);
        for (Path release : Releases.all()) {
            Releases.assertKept(release.resolve(FILE), today);
        }
    }

    private static Surface installed(Bits bits) {
        Wine wine = Wine.installed();
        Path printer = NativeClient.compile(bits, List.of("-municode", "-w"), Path.of("tools/tlb-surface.cpp"));
        Path library = wine.home().resolve("msbn" + bits.count() + ".tlb");
        return TypeLibrarySurface.of(
                wine.run(printer, Wine.windowsPath(library)).succeeded().output());
    }
}
