package org.msbn.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.msbn.bridge.tables.Msbn3Lib;
import org.msbn.typelib.generator.Declarations;
import org.msbn.typelib.meta.Library;
import org.msbn.typelib.msbn3.Msbn3;

class GeneratedTablesTest {
    @Test
    void theySayWhatTheDeclarationsSay() {
        assertThat(contents(Msbn3Lib.LIBRARY)).isEqualTo(contents(Declarations.read(Msbn3.class)));
    }

    private static List<String> contents(Library library) {
        return library.interfaces().stream()
                .map(type ->
                        library + " " + type.iid() + " " + type.base() + " " + type.isEvents() + " " + type.members())
                .toList();
    }
}
