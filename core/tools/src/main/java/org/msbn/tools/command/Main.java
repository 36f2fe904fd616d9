package org.msbn.tools.command;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.msbn.internal.AtomicFiles;

/** Runs the {@code msbn} command as a process. */
public final class Main {
    private static final long SECONDS_TO_TIDY_UP = 2;

    private Main() {}

    /** Runs one command, and exits with 0, 1 for bad input or 2 for bad usage. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        MsbnCommand command = new MsbnCommand(Streams.ofProcess());
        CountDownLatch ended = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> cancel(command, ended)));
        int exitCode = command.execute(Arguments.recovered(arguments));
        ended.countDown();
        System.exit(exitCode);
    }

    /** After Ctrl+C, gives the command a moment to stop, then deletes any file that it has half written. */
    private static void cancel(MsbnCommand command, CountDownLatch ended) {
        command.cancel();
        try {
            ended.await(SECONDS_TO_TIDY_UP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        AtomicFiles.abandonAll();
    }
}
