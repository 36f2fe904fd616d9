package org.msbn.tools.command;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.msbn.tools.doctor.Launcher;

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
        if (Launcher.home().isPresent()) {
            boolean outIsConsole = WindowsConsole.OUT.isAttached();
            boolean errIsConsole = WindowsConsole.ERR.isAttached();
            return new Streams(
                    System.in,
                    outIsConsole ? new ConsoleText(WindowsConsole.OUT::write) : out,
                    errIsConsole ? new ConsoleText(WindowsConsole.ERR::write) : err,
                    outIsConsole,
                    errIsConsole);
        }
        Optional<Console> console = console();
        if (console.isPresent() && File.separatorChar == '\\') {
            // Java alone can give a Windows console only the letters of its code page.
            Charset codePage = console.get().charset();
            OutputStream shownErr = errorsAreIn(codePage) ? inCodePage(FileDescriptor.err, codePage) : err;
            return new Streams(System.in, inCodePage(FileDescriptor.out, codePage), shownErr, true, true);
        }
        return new Streams(System.in, out, err, console.isPresent(), console.isPresent());
    }

    private static OutputStream inCodePage(FileDescriptor descriptor, Charset codePage) {
        OutputStream bytes = new FileOutputStream(descriptor);
        return new ConsoleText(text -> bytes.write(text.getBytes(codePage)));
    }

    /** Java gives standard error the console's code page only if it is not redirected. */
    private static boolean errorsAreIn(Charset codePage) {
        String name = System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
        return name != null
                && Charset.isSupported(name)
                && Charset.forName(name).equals(codePage);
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
}
