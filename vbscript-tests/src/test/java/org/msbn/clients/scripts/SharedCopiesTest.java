package org.msbn.clients.scripts;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.clients.harness.Command;
import org.msbn.clients.harness.Wine;
import org.msbn.testing.SharedFiles;

/** The recorded transcripts and their tools are copies, which must not drift from what was recorded. */
class SharedCopiesTest {
    @ParameterizedTest
    @ValueSource(strings = {"conformance", "tools"})
    void ourCopyEqualsTheSharedOne(String folder) {
        Wine.installed();
        String shared = SharedFiles.resolve(folder).toString();
        Command.PLAIN.run("diff", "-r", "-x", "__pycache__", shared, folder).succeeded();
    }
}
