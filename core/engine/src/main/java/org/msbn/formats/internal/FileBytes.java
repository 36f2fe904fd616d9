package org.msbn.formats.internal;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.msbn.Limit;
import org.msbn.internal.Run;

/** Gets the bytes of a file, unpacked and within the limit. */
public final class FileBytes {
    private static final int BUFFER_BYTES = 1 << 16;
    /** Packed content that is larger than this is measured before it is given memory. */
    private static final int UNMEASURED_BYTES = 1 << 24;

    private FileBytes() {}

    public static byte[] read(Path file, Report report) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (attributes.isDirectory()) {
            throw new IOException("it is a folder");
        } else if (attributes.isRegularFile()) {
            report.check(Limit.FILE_BYTES, (double) attributes.size(), 1, "The file");
            return unpacked(readAll(file, (int) attributes.size()), report);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, report);
        }
    }

    private static byte[] readAll(Path file, int size) throws IOException {
        if (size <= UNMEASURED_BYTES) {
            return Files.readAllBytes(file);
        }
        try (InputStream in = new Stoppable(Files.newInputStream(file))) {
            byte[] all = new byte[size];
            int length = in.readNBytes(all, 0, size);
            return length == size ? all : Arrays.copyOf(all, length);
        }
    }

    public static byte[] read(InputStream in, Report report) throws IOException {
        byte[] bytes = new Stoppable(in).readNBytes((int) Limit.FILE_BYTES.value());
        if (bytes.length == Limit.FILE_BYTES.value() && in.read() >= 0) {
            report.check(Limit.FILE_BYTES, bytes.length + 1.0, 1, "Even the start of the file");
        }
        return unpacked(bytes, report);
    }

    private static byte[] unpacked(byte[] bytes, Report report) {
        if (bytes.length < 2 || bytes[0] != 0x1F || bytes[1] != (byte) 0x8B) {
            return bytes;
        }
        try {
            return gunzip(bytes, report);
        } catch (IOException e) {
            throw report.error(1, "The gzip data are damaged or cut short.");
        }
    }

    private static byte[] gunzip(byte[] packed, Report report) throws IOException {
        long size;
        try (InputStream in = open(packed)) {
            byte[] start = in.readNBytes(UNMEASURED_BYTES);
            size = start.length;
            byte[] discarded = new byte[BUFFER_BYTES];
            for (int more = 0; more >= 0; more = in.read(discarded)) {
                size += more;
                report.check(Limit.FILE_BYTES, (double) size, 1, "Unpacked, even the start of the file");
            }
            if (size == start.length) {
                return start;
            }
        }
        try (InputStream in = open(packed)) {
            byte[] all = new byte[(int) size];
            in.readNBytes(all, 0, all.length);
            return all;
        }
    }

    private static InputStream open(byte[] packed) throws IOException {
        return new Stoppable(new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER_BYTES));
    }

    /** Reads in pieces, between which the caller may stop it. */
    private static final class Stoppable extends FilterInputStream {
        private static final int PIECE_BYTES = 1 << 20;

        Stoppable(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            Run.current().check();
            return in.read(into, from, Math.min(length, PIECE_BYTES));
        }
    }
}
