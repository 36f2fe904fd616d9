package org.msbn.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/** Replaces a file all at once or not at all. */
public final class AtomicFiles {
    private static final int BUFFER_BYTES = 1 << 16;

    /** How long a virus scanner, an indexer or a backup may hold a file before a save gives up. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final long PAUSE_MILLISECONDS = 50;

    private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

    private AtomicFiles() {}

    /** Writes a file's bytes. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        /** Writes everything. */
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes the content beside the file, then renames it over the file. Whatever fails, the old file stays whole. A
     * link is followed, the old file's permissions are kept, and a file that another program holds is waited for.
     *
     * @throws MsbnException {@link ErrorCode#FILE_UNWRITABLE}, or whatever the content throws
     */
    public static void replace(Path file, Content content) {
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && !Files.isRegularFile(target)) {
                throw new IOException("it is a folder or a device");
            }
            // A rename asks only the folder for leave, and would replace a file that its owner has protected.
            if (exists && !Files.isWritable(target)) {
                throw new IOException("it is read-only");
            }
            long unique = ThreadLocalRandom.current().nextLong();
            Path draft = target.resolveSibling("~msbn" + Long.toHexString(unique) + ".tmp");
            DRAFTS.add(draft);
            try {
                writeDurably(draft, exists ? target : null, content);
                patiently(PATIENCE, () -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
            } finally {
                discard(draft, PATIENCE);
            }
        } catch (IOException e) {
            throw new MsbnException(ErrorCode.FILE_UNWRITABLE, "Cannot write " + file + ": " + reason(e) + ".", e);
        }
    }

    /**
     * Deletes the unfinished files of all saves, which then fail. It is for a program that is about to end without
     * waiting for them. A shutdown hook here would also stop the saves that a program does wait for.
     */
    public static void abandonAll() {
        DRAFTS.forEach(draft -> discard(draft, Duration.ZERO));
    }

    private static void writeDurably(Path draft, @Nullable Path old, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (old != null) {
                FilePermissions.copy(old, draft);
            }
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            channel.force(false);
        }
    }

    private static void discard(Path draft, Duration patience) {
        try {
            if (Files.exists(draft)) {
                FilePermissions.allowDeleting(draft);
                patiently(patience, () -> Files.deleteIfExists(draft));
            }
        } catch (IOException stuck) {
            // The save has failed already, and that failure is the one to report.
        } finally {
            DRAFTS.remove(draft);
        }
    }

    /** A renaming or deletion, which Windows refuses while another program has the file open. */
    @FunctionalInterface
    interface Step {
        void run() throws IOException;
    }

    /** Tries the step again while the file system refuses it, for about that long. */
    static void patiently(Duration patience, Step step) throws IOException {
        long start = System.nanoTime();
        while (true) {
            try {
                step.run();
                return;
            } catch (FileSystemException refused) {
                if (refused instanceof NoSuchFileException || System.nanoTime() - start >= patience.toNanos()) {
                    throw refused;
                }
                try {
                    Thread.sleep(PAUSE_MILLISECONDS);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw refused;
                }
            }
        }
    }

    /** Returns the cause in a user's words, without the name of the draft file. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "access is denied, or another program has it open";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null
                ? failure.getClass().getSimpleName()
                : reason.strip().replaceFirst("\\.$", "");
    }
}
