package org.msbn.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder {@code ../shared} of specifications and other people's models, which a user's clone does not have. */
public final class SharedFiles {
    private SharedFiles() {}

    /** Returns a path in the shared folder. Without that folder the test is skipped, or fails under CI. */
    public static Path resolve(String relative) {
        Path shared = Path.of(System.getProperty("msbn.shared", "../../../shared"))
                .toAbsolutePath()
                .normalize();
        if (Files.isDirectory(shared)) {
            return shared.resolve(relative);
        }
        String reason = "This test needs " + relative + " in " + shared + ", a folder that is not part of the project";
        return System.getenv("CI") == null ? abort(reason) : fail(reason);
    }
}
