package org.msbn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.msbn.model.Examples.chain;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FullHeapTest {
    /** Adds models to a set until the heap is full, and prints how many of them are not whole. */
    static final class Filler {
        private static final int NODES = 5000;

        private Filler() {}

        public static void main(String[] arguments) {
            Model model = Model.create("big");
            for (int i = 0; i < NODES; i++) {
                model.nodes().add("n" + i, "y", "n").addDist();
            }
            Models models = model.models();
            int added = 0;
            try {
                while (true) {
                    model.copy("");
                    added++;
                }
            } catch (OutOfMemoryError full) {
                int extra = models.size() - 1 - added;
                models.remove(model);
                System.out.print("copied " + (added > 0) + ", left over " + extra);
            }
        }
    }

    @Test
    void aCopyThatDoesNotFitLeavesNoModelBehind(@TempDir Path folder) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = locationOf(Model.class) + File.pathSeparator + locationOf(Filler.class);
        Process process = new ProcessBuilder(
                        java, "-Xmx24m", "-XX:+UseSerialGC", "-cp", classes, Filler.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }

        assertThat(Files.readString(output)).isEqualTo("copied true, left over 0");
    }

    private static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    @Test
    void aModelThatWasAnnouncedButCannotBeFilledIsRemovedAgain(@TempDir Path folder) {
        Model model = chain();
        Path file = folder.resolve("chain.xbn");
        model.save(file);
        Models models = model.models();
        List<String> removed = new ArrayList<>();
        models.listeners().add(new ModelsListener() {
            @Override
            public void modelAdded(Model added) {
                added.listeners().add(new ModelListener() {
                    @Override
                    public void reset() {
                        throw new OutOfMemoryError();
                    }
                });
            }

            @Override
            public void modelRemoving(Model leaving) {
                removed.add(leaving.name());
            }
        });

        assertThatThrownBy(() -> models.add("loaded", file)).isInstanceOf(OutOfMemoryError.class);
        assertThatThrownBy(() -> model.copy("copied")).isInstanceOf(OutOfMemoryError.class);

        assertThat(models.names()).containsExactly("chain");
        assertThat(removed).containsExactly("loaded", "copied");
    }
}
