package org.msbn.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.msbn.formats.Document.Domain;
import org.msbn.formats.Document.Node;
import org.msbn.formats.Document.PropertyType;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;
import org.msbn.testing.RandomNetworks;

/** Seeded documents with awkward names and texts. */
final class RandomDocuments {
    private static final List<String> WESTERN = List.of(
            "a",
            "B",
            "x_1",
            "0",
            "12",
            "1e5",
            "-1",
            " ",
            "  ",
            "\"",
            "'",
            "<b>",
            "&amp;",
            "]]>",
            "]",
            "\\",
            "\\n",
            "\\u{41}",
            "\n",
            "\r",
            "\r\n",
            "\t",
            "\0",
            "\u001A",
            "\007",
            ";",
            ",",
            "(",
            ")",
            "{",
            "}",
            "|",
            "=",
            "%",
            "#",
            "//",
            "/*",
            "//msbn:",
            "é",
            "Ã©",
            "€",
            "“",
            "\u0081",
            "\u00A0",
            "default",
            "table",
            "node",
            "type",
            "name",
            "na",
            "is",
            "nan",
            "position",
            "description",
            "property",
            "State 1",
            "a_name_that_is_longer_than_thirty");
    private static final List<String> BEYOND_WINDOWS_1252 =
            List.of("\u0080", "\u0085", "\u009F", "温度", "😀", "\uD800", "\uDC00", "\uFFFF", "\uFEFF", "\u2028");
    private static final List<Double> ODD_NUMBERS = List.of(
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            -0.0,
            0.0,
            -1.0,
            1.0,
            2.0,
            0.5,
            1e7,
            Double.MIN_VALUE,
            Double.MAX_VALUE);

    private final Random random;
    private final boolean complete;
    private final List<String> pieces = new ArrayList<>(WESTERN);
    private final List<PropertyType> types = new ArrayList<>();
    private final List<Domain> domains = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();

    private RandomDocuments(long seed, boolean complete) {
        random = new Random(seed * 7919);
        this.complete = complete;
        if (seed % 2 == 0) {
            pieces.addAll(BEYOND_WINDOWS_1252);
        }
    }

    /** Returns a document with all that a model can hold: any numbers, and nodes without states or tables. */
    static Document anything(long seed) {
        return new RandomDocuments(seed, false).document();
    }

    /** Returns a document that is a network. */
    static Document complete(long seed) {
        return new RandomDocuments(seed, true).document();
    }

    private Document document() {
        for (String name : names(random.nextInt(6))) {
            ValueKind kind = pick(List.of(ValueKind.values()));
            types.add(
                    new PropertyType(name, text(), kind, kind == ValueKind.ENUMERATION ? some(this::text) : List.of()));
        }
        names(random.nextInt(3)).forEach(name -> domains.add(new Domain(name, states())));
        names(random.nextInt(7)).forEach(name -> nodes.add(node(name)));
        Collections.shuffle(nodes, random);
        OptionalDouble version = random.nextBoolean() ? OptionalDouble.of(number()) : OptionalDouble.empty();
        return new Document(new Document.Header(text(), version, text(), text()), types, values(), domains, nodes);
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private <T> List<T> some(Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(4)).toList();
    }

    private String text() {
        return String.join("", some(() -> pick(pieces)));
    }

    private List<String> names(int count) {
        Set<String> seen = new HashSet<>(Set.of(""));
        return Stream.generate(this::text)
                .filter(name -> seen.add(name.toLowerCase(Locale.ROOT)))
                .limit(count)
                .toList();
    }

    private List<String> states() {
        return names(!complete && random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(3));
    }

    private double number() {
        return random.nextBoolean() ? pick(ODD_NUMBERS) : Double.longBitsToDouble(random.nextLong());
    }

    private Map<String, PropertyValue> values() {
        Map<String, PropertyValue> values = new LinkedHashMap<>();
        for (PropertyType type : types) {
            if (random.nextBoolean()) {
                values.put(
                        type.name(),
                        switch (type.kind()) {
                            case REAL -> new PropertyValue.Real(number());
                            case ENUMERATION ->
                                new PropertyValue.Real(random.nextBoolean() ? random.nextInt(3) : number());
                            case STRING -> new PropertyValue.Text(text());
                            case REAL_ARRAY -> new PropertyValue.Reals(some(this::number));
                            case STRING_ARRAY -> new PropertyValue.Texts(some(this::text));
                        });
            }
        }
        return values;
    }

    private Node node(String name) {
        Optional<Domain> domain =
                domains.isEmpty() || random.nextBoolean() ? Optional.empty() : Optional.of(pick(domains));
        List<String> states = domain.map(Domain::states).orElseGet(this::states);
        Collections.shuffle(nodes, random);
        List<Node> parents = nodes.subList(0, Math.min(nodes.size(), random.nextInt(4)));
        int[] sizes =
                parents.stream().mapToInt(parent -> parent.states().size()).toArray();
        boolean hasTable = !states.isEmpty() && Table.combinations(sizes) > 0 && (complete || random.nextInt(6) > 0);
        return new Node(
                name,
                text(),
                coordinate(),
                coordinate(),
                states,
                domain.map(Domain::name),
                parents.stream().map(Node::name).toList(),
                hasTable ? Optional.of(table(sizes, states.size())) : Optional.empty(),
                values());
    }

    private int coordinate() {
        return pick(List.of(0, Integer.MIN_VALUE, Integer.MAX_VALUE, random.nextInt()));
    }

    private Table table(int[] sizes, int states) {
        Table table = RandomNetworks.table(random, sizes, states, pick(List.of(RandomNetworks.Zeros.values())));
        double[] odd = DoubleStream.generate(this::number).limit(states).toArray();
        int row = random.nextInt(table.rowCount());
        if (complete && random.nextInt(4) > 0) {
            return table;
        } else if (table instanceof SparseTable sparse) {
            return random.nextBoolean() ? sparse.withDefaults(odd) : sparse.withRow(row, odd);
        }
        return table instanceof NoisyMaxTable noisyMax ? noisyMax.withRow(row, odd) : table;
    }
}
