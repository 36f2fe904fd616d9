package org.msbn.typelib.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.msbn.typelib.msbn3.Msbn3;

/**
 * The build's entry to the generators. Thread-safe.
 *
 * <pre>
 * tlb FOLDER                  msbn.idl, msbn64.tlb and msbn32.tlb
 * tables SOURCE_ROOT CLASS    the dispatch tables, as that Java class
 * reference FILE              rewrites the page below its marker
 * </pre>
 */
public final class Generate {
    private static final String MARKER = "<!-- The rest is generated from the declarations in typelib. -->\n";

    private Generate() {}

    /** Runs the generator that the first argument names. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Declarations library = new Declarations(Msbn3.class);
        Path target = Path.of(args[1]);
        switch (args[0]) {
            case "tlb" -> typeLibraries(library, target);
            case "tables" -> tables(library, target, args[2]);
            case "reference" -> update(target, reference(library, Files.readString(target)));
            default ->
                throw new IllegalArgumentException("No generator " + args[0] + ": use tlb, tables or reference.");
        }
    }

    private static void typeLibraries(Declarations library, Path folder) throws IOException, InterruptedException {
        Path idl = folder.resolve("msbn.idl");
        update(idl, IdlWriter.write(library));
        for (int bits : List.of(64, 32)) {
            TlbCompiler.compile(idl, bits, folder.resolve("msbn" + bits + ".tlb"));
        }
    }

    private static void tables(Declarations library, Path sourceRoot, String className) throws IOException {
        int dot = className.lastIndexOf('.');
        update(
                sourceRoot.resolve(className.replace('.', '/') + ".java"),
                TableWriter.write(library, className.substring(0, dot), className.substring(dot + 1)));
    }

    /** Returns the page with its introduction kept and all else written anew. */
    static String reference(Declarations library, String page) {
        int marker = page.indexOf(MARKER);
        return (marker < 0 ? page : page.substring(0, marker)) + MARKER + ReferenceWriter.write(library);
    }

    /** Leaves a file that is current untouched, so that nothing is compiled again for it. */
    private static void update(Path file, String text) throws IOException {
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, text);
        }
    }
}
