package org.msbn.clients.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.msbn.clients.host.HostClients.assertPassed;
import static org.msbn.clients.host.HostClients.assertPasses;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.Command.Running;
import org.msbn.clients.harness.Wine;

/** The local server's life, and files as the client sees them. */
class LifetimeTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @TempDir
    Path folder;

    /** A server inherits its client's environment, and this variable tells it from those of other tests. */
    private Wine wine() {
        return Wine.installed().in(folder).with("STARTED_FOR", folder.toString());
    }

    private List<ProcessHandle> servers() {
        return wine().processes("msbn-server.exe");
    }

    private static void await(String what, BooleanSupplier condition) throws InterruptedException {
        for (long end = System.nanoTime() + PATIENCE.toNanos(); !condition.getAsBoolean(); Thread.sleep(50)) {
            assertThat(System.nanoTime()).as("the time to wait until " + what).isLessThan(end);
        }
    }

    private Running startUntilWaiting(String scenario) throws InterruptedException {
        Running client = wine().start(HostClients.program("lifetime", Bits.X86).toString(), scenario);
        await(
                "the client waits",
                () -> client.output().contains("waiting") || !client.process().isAlive());
        assertThat(client.output()).contains("waiting");
        return client;
    }

    @Test
    void theServerEndsWithItsLastObjectAndComesBackForTheNext() throws Exception {
        try (Running client = startUntilWaiting("release-then-create-again")) {
            await("the server has ended", () -> servers().isEmpty());
            Files.createFile(folder.resolve("go"));
            assertPassed(client.await(), "release-then-create-again");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hold", "hold-registered"})
    void aKilledClientLeavesNoServer(String scenario) throws Exception {
        try (Running client = startUntilWaiting(scenario)) {
            assertThat(servers()).hasSize(1);
            client.process().destroyForcibly();
            await("the server has ended", () -> servers().isEmpty());
        }
    }

    /** Keep all such clients in this class: under Wine, one of two that ask COM for a local server at once can hang. */
    @ParameterizedTest
    @EnumSource
    void aClientMayAskForTheRegisteredLocalServer(Bits bits) {
        assertPasses(wine(), "lifetime", bits, "registered-server");
    }

    @Test
    void aClientOutlivesAKilledServer() throws Exception {
        try (Running client = startUntilWaiting("outlive-the-server")) {
            assertThat(servers()).singleElement().matches(ProcessHandle::destroyForcibly);
            await("the server has ended", () -> servers().isEmpty());
            Files.createFile(folder.resolve("go"));
            assertPassed(client.await(), "outlive-the-server");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRelativeNameFollowsTheClientsFolder(Bits bits) {
        assertPasses(wine(), "lifetime", bits, "folders");
    }

    @Test
    void aSaveThatFailsMidwayLeavesTheOldFileWhole() {
        String program = HostClients.program("lifetime", Bits.X64).toString();
        String smallFilesOnly = "trap '' XFSZ; ulimit -f 1024; exec \"$@\"";
        assertPassed(
                wine().host().run("bash", "-c", smallFilesOnly, "-", Wine.loader(), program, "failing-save"),
                "failing-save");
        assertThat(folder.toFile().list()).containsExactly("model.xbn");
    }
}
