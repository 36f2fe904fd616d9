package org.msbn.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.msbn.formats.Document.Node;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;

/** The corpus, and short ways to read, write and compare documents. */
final class Samples {
    private Samples() {}

    /** Returns a file of the corpus. Its folder is its format, and all files named {@code pump*} hold one network. */
    static Path file(String name) {
        try {
            return Path.of(Samples.class.getResource("corpus").toURI()).resolve(name);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the files that a plain document can hold, which are all but those in {@code numbers}. */
    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.walk(file(""))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getParent().getFileName() + "/" + file.getFileName())
                    .filter(name -> !name.startsWith("numbers/"))
                    .sorted()
                    .toList();
        }
    }

    static ModelFile load(byte[] bytes) {
        return Networks.load(new ByteArrayInputStream(bytes), "test");
    }

    static ModelFile load(String text) {
        return load(text.getBytes(UTF_8));
    }

    static Document document(String corpusName) {
        return Networks.load(file(corpusName)).document();
    }

    /** What a writer gave. */
    static final class Written {
        final byte[] bytes;
        final List<String> warnings;

        Written(Document document, Format format) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            warnings = Networks.write(document, out, format);
            bytes = out.toByteArray();
        }

        String text() {
            return new String(bytes, UTF_8);
        }

        Document readBack() {
            return load(bytes).document();
        }
    }

    static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    static Node node(Document document, String name) {
        return document.nodes().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Table table(Document document, String name) {
        return node(document, name).table().orElseThrow();
    }

    static double[] cells(Document document, String name) {
        return table(document, name).expanded().toArray();
    }

    static List<String> texts(List<FileMessage> messages) {
        return messages.stream().map(message -> message.describe("test")).toList();
    }

    /** Returns all that a node holds but its domain, in a form that can be compared. */
    static List<Object> facts(Node node) {
        return List.of(
                node.name(),
                node.description(),
                List.of(node.x(), node.y()),
                node.states(),
                node.parents(),
                new TreeMap<>(node.properties()),
                node.table().map(Samples::facts));
    }

    private static List<String> facts(Table table) {
        SparseTable sparse = table instanceof SparseTable given ? given : null;
        List<String> facts = new ArrayList<>();
        facts.add(table instanceof NoisyMaxTable ? "causally independent" : "by rows");
        facts.add(sparse == null || sparse.hasUniformDefaults() ? "uniform" : Arrays.toString(sparse.defaults()));
        for (int row = 0; row < table.rowCount(); row++) {
            facts.add(sparse != null && sparse.usesDefault(row) ? "default" : Arrays.toString(table.row(row)));
        }
        return facts;
    }
}
