package org.msbn.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msbn.MsbnException;

class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aWriteThatFailsMidwayLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("model.xbn"), "old");
        assertThatThrownBy(() -> AtomicFiles.replace(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("The disk is full.");
                }))
                .isInstanceOf(MsbnException.class)
                .hasMessage("Cannot write " + file + ": The disk is full.");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("model.xbn");
    }

    @Test
    void theContentMayCloseItsStream() throws IOException {
        Path file = Files.writeString(folder.resolve("model.xbn"), "old");
        AtomicFiles.replace(file, out -> {
            out.write('x');
            out.close();
        });
        assertThat(file).hasContent("x");
    }

    @Test
    void aFolderIsNeitherReplacedNorMade() {
        assertThatThrownBy(() -> AtomicFiles.replace(folder, out -> {})).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> AtomicFiles.replace(folder.resolve("absent/a.xbn"), out -> {}))
                .hasMessageContaining("its folder does not exist");
    }
}
