package org.msbn.tools.command;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A command's standard streams, which carry UTF-8, and which of them a person is watching. */
record Streams(InputStream in, OutputStream out, OutputStream err, boolean outIsTerminal, boolean errIsTerminal) {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Goes below {@code System.out}, which hides a closed pipe and a full disk. */
    static Streams ofProcess() {
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), BUFFER_BYTES);
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        if (Files.isDirectory(Path.of("/proc/self/fd")) && File.separatorChar == '/') {
            return new Streams(System.in, out, err, isLinuxTerminal(1), isLinuxTerminal(2));
        }
        Optional<Console> console = console();
        if (console.isPresent() && File.separatorChar == '\\') {
            out = new ConsoleText(console.get());
        }
        return new Streams(System.in, out, err, console.isPresent(), console.isPresent());
    }

    private static boolean isLinuxTerminal(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString()
                    .matches("/dev/(pts/|tty|console).*");
        } catch (IOException closed) {
            return false;
        }
    }

    /** Java 22 to 24 have a console even when the output is redirected, and a method, which 17 lacks, to tell. */
    private static Optional<Console> console() {
        return Optional.ofNullable(System.console()).filter(console -> {
            try {
                return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException beforeJava22) {
                return true;
            }
        });
    }

    /** A Windows console shows bytes in its own code page, so it is given the characters instead. */
    private static final class ConsoleText extends ByteArrayOutputStream {
        private final Console console;

        ConsoleText(Console console) {
            this.console = console;
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, length);
            boolean endsCharacter = count > 0 && buf[count - 1] >= 0;
            if (endsCharacter) {
                flush();
            }
        }

        @Override
        public synchronized void flush() {
            console.writer().print(toString(StandardCharsets.UTF_8));
            console.flush();
            reset();
        }
    }
}
