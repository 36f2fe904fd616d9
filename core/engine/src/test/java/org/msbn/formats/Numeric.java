package org.msbn.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.msbn.definition.Definition;
import org.msbn.definition.formula.Formula;
import org.msbn.definition.formula.NodeShape;
import org.msbn.definition.formula.Outcome;
import org.msbn.network.Scale;

/** The sample files with numbers and formulas, and short ways to read, write and question definitions. */
final class Numeric {
    private Numeric() {}

    static String text(String sample) {
        try {
            return Files.readString(Samples.file("numbers/" + sample));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static OpenedFile open(byte[] bytes) {
        return Networks.open(new ByteArrayInputStream(bytes), "test");
    }

    static OpenedFile open(String text) {
        return open(text.getBytes(UTF_8));
    }

    static Definition sample(String name) {
        return open(text(name)).contents().definition();
    }

    static Definition of(Definition.Node... nodes) {
        Definition.Builder builder = Definition.builder();
        List.of(nodes).forEach(builder::add);
        return builder.build();
    }

    /** What a writer gave. */
    static final class Written {
        final byte[] bytes;
        final List<String> warnings;

        Written(Contents contents, Format format) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            warnings = Networks.write(contents, out, format);
            bytes = out.toByteArray();
        }

        Written(Definition definition, Format format) {
            this(Contents.of(definition), format);
        }

        String text() {
            return new String(bytes, UTF_8);
        }

        Definition readBack() {
            return open(bytes).contents().definition();
        }
    }

    static double[] cells(Definition definition, String node) {
        return definition.table(definition.indexOf(node)).expanded().toArray();
    }

    /** Returns the table of a node's formula, whatever is stored. */
    static double[] rebuilt(Definition definition, String node) {
        Definition.Node bare = definition.node(node).withoutTable();
        return cells(definition.withNode(bare), node);
    }

    /** Returns a continuous node's mean and variance, given each parent's state or, if it is continuous, its number. */
    static double[] moments(Definition definition, String node, double... given) {
        int[] parents = definition.parents(definition.indexOf(node));
        int[] states = new int[parents.length];
        double[] low = given.clone();
        double[] high = given.clone();
        for (int i = 0; i < parents.length; i++) {
            Definition.Node parent = definition.node(parents[i]);
            if (parent.kind() == Definition.Kind.CHANCE) {
                states[i] = (int) given[i];
                boolean scaled = parent.scale().kind() != Scale.Kind.NONE;
                low[i] = scaled ? parent.scale().low(states[i]) : 0;
                high[i] = scaled ? parent.scale().high(states[i]) : 0;
            }
        }
        List<NodeShape> shapes = Arrays.stream(parents)
                .mapToObj(definition::node)
                .map(parent -> parent.kind() == Definition.Kind.CHANCE
                        ? new NodeShape(parent.name(), parent.states(), parent.scale())
                        : NodeShape.continuous(parent.name()))
                .toList();
        Outcome outcome = Formula.parse(definition.node(node).formula().orElseThrow())
                .bind(NodeShape.continuous(node), shapes)
                .given(states, low, high);
        return new double[] {outcome.mean(), outcome.variance()};
    }
}
