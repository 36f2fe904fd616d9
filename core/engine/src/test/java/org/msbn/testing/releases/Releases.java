package org.msbn.testing.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folders in {@code releases}, each of which records what one release offered and saved. */
public final class Releases {
    /** Names {@link #all} as a source of a test's arguments. */
    public static final String ALL = "org.msbn.testing.releases.Releases#all";

    private Releases() {}

    /** Writes one guard's part of a release's folder. */
    @FunctionalInterface
    public interface Recorder {
        /** Writes into the folder, which exists. */
        void recordIn(Path release) throws IOException;
    }

    /** Returns the folder of each release. */
    public static List<Path> all() throws IOException {
        try (Stream<Path> entries = Files.list(root())) {
            List<Path> releases = entries.filter(Files::isDirectory).sorted().toList();
            assertThat(releases).as("the releases in %s", root()).isNotEmpty();
            return releases;
        }
    }

    /** Runs the recorder if {@code ./dev record} is adding a release. */
    public static void recordIfAsked(Recorder recorder) throws IOException {
        String name = System.getProperty("msbn.record");
        if (name != null) {
            recorder.recordIn(Files.createDirectories(root().resolve(name)));
        }
    }

    /** Fails the test unless today's surface keeps all that a release's file records. */
    public static void assertKept(Path recorded, Surface today) throws IOException {
        assertThat(today.breaksOf(Surface.read(recorded)))
                .as("breaks of %s; see docs/releases.md", root().relativize(recorded))
                .isEmpty();
    }

    private static Path root() {
        return Path.of(System.getProperty("msbn.root", "../.."), "releases")
                .toAbsolutePath()
                .normalize();
    }
}
