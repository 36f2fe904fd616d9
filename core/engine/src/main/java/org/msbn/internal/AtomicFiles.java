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
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/** Replaces a file all at once or not at all. */
public final class AtomicFiles {
    private static final int BUFFER_BYTES = 1 << 16;

    private AtomicFiles() {}

    /** Writes a file's bytes. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        /** Writes everything. */
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes the content beside the file, then renames it over the file. Whatever fails, the old file stays whole. A
     * link is followed and the old file's permissions are kept.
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
            try {
                Files.createFile(draft);
                if (exists) {
                    copyPermissions(target, draft);
                }
                writeDurably(draft, content);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new MsbnException(ErrorCode.FILE_UNWRITABLE, "Cannot write " + file + ": " + reason(e) + ".", e);
        }
    }

    private static void writeDurably(Path draft, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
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

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
        if (view != null) {
            Files.setPosixFilePermissions(to, view.readAttributes().permissions());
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
