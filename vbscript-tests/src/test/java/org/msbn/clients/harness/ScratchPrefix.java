package org.msbn.clients.harness;

import java.nio.file.Path;

/** A Wine prefix with nothing installed, for tests that must not disturb the main one. Making it takes 15 s. */
public final class ScratchPrefix implements AutoCloseable {
    private final Wine wine;

    /** Makes the prefix {@code target/scratch/NAME}, in place of any that an interrupted run left. */
    public ScratchPrefix(String name) {
        Wine.installed();
        Path folder = Project.MODULE.resolve("target/scratch/" + name);
        wine = Wine.at(folder);
        close();
        Project.devFunction(wine.host(), "start_wine");
    }

    /** Returns the way to run programs in it. */
    public Wine wine() {
        return wine;
    }

    /** Ends its programs and deletes it. */
    @Override
    public void close() {
        Project.devFunction(wine.host(), "wineserver -k || true; wineserver -w || true; rm -rf \"$WINEPREFIX\"");
    }
}
