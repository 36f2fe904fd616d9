package org.msbn.typelib.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compiles IDL to a .tlb file with Wine's widl. */
final class TlbCompiler {
    /** Where distributions keep stdole2.tlb, which widl does not find by itself. */
    private static final List<String> LIBRARY_FOLDERS = List.of(
            "/usr/lib/x86_64-linux-gnu/wine/x86_64-windows",
            "/usr/lib64/wine/x86_64-windows",
            "/usr/lib/wine/x86_64-windows");

    private TlbCompiler() {}

    static void compile(Path idl, int bits, Path tlb) throws IOException, InterruptedException {
        Path raw = tlb.resolveSibling(tlb.getFileName() + ".raw");
        List<String> command = new ArrayList<>(List.of("widl", "--win" + bits, "-t", "-o", raw.toString()));
        LIBRARY_FOLDERS.forEach(folder -> command.addAll(List.of("-L", folder)));
        command.add(idl.toString());
        Process widl = start(command);
        String messages = new String(widl.getInputStream().readAllBytes(), UTF_8);
        if (widl.waitFor() != 0) {
            throw new IOException("widl failed on " + idl + ":\n" + messages);
        }
        byte[] bytes = Files.readAllBytes(raw);
        TlbCorrection.apply(bytes);
        Files.write(tlb, bytes);
        Files.delete(raw);
    }

    private static Process start(List<String> command) throws IOException {
        try {
            return new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new IOException("widl is missing. ./dev installs it; on Debian it is in wine64-tools.", e);
        }
    }
}
