package org.msbn.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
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
    void anErrorInTheContentLeavesNoFile() {
        assertThatThrownBy(() -> AtomicFiles.replace(folder.resolve("model.xbn"), out -> {
                    throw new OutOfMemoryError();
                }))
                .isInstanceOf(OutOfMemoryError.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aRefusedStepIsTriedAgainButNotForEver() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        AtomicFiles.patiently(Duration.ofMinutes(1), () -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException("held");
            }
        });
        assertThat(tries).hasValue(3);
        assertThatThrownBy(() -> AtomicFiles.patiently(Duration.ofMillis(100), () -> {
                    throw new AccessDeniedException("held");
                }))
                .isInstanceOf(AccessDeniedException.class);
    }

    @Test
    void aPrivateFileStaysPrivateEvenWhileItIsWritten() throws IOException {
        Path file = Files.writeString(folder.resolve("model.xbn"), "old");
        Set<PosixFilePermission> owners = PosixFilePermissions.fromString("rw-------");
        Files.setPosixFilePermissions(file, owners);
        AtomicFiles.replace(file, out -> {
            assertThat(folder.toFile().listFiles())
                    .hasSize(2)
                    .allSatisfy(each -> assertThat(Files.getPosixFilePermissions(each.toPath()))
                            .isEqualTo(owners));
        });
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(owners);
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
