package org.msbn.tools.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes an array with an object on each line. JSON has no NaN or infinity: those are null and text. */
final class JsonWriter implements TableWriter {
    private final Writer out;
    private @Nullable List<String> keys;
    private boolean empty = true;

    JsonWriter(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    @Override
    public void row(List<?> values) throws IOException {
        if (keys == null) {
            keys = keys(values);
            return;
        }
        out.write(empty ? "[\n  {" : ",\n  {");
        empty = false;
        for (int i = 0; i < keys.size(); i++) {
            out.write((i == 0 ? "" : ", ") + keys.get(i) + ": " + value(i < values.size() ? values.get(i) : ""));
        }
        out.write('}');
    }

    /** Numbers a repeated name, since a parser would keep only one of its values. */
    private static List<String> keys(List<?> header) {
        Set<String> keys = new LinkedHashSet<>();
        for (Object name : header) {
            String key = String.valueOf(name);
            for (int copy = 2; !keys.add(quoted(key)); copy++) {
                key = name + " (" + copy + ")";
            }
        }
        return new ArrayList<>(keys);
    }

    private static String value(Object value) {
        if (!(value instanceof Number number)) {
            return quoted(value.toString());
        }
        if (Double.isNaN(number.doubleValue())) {
            return "null";
        }
        return Double.isInfinite(number.doubleValue()) ? quoted(Numbers.exact(number)) : Numbers.exact(number);
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return json.append('"').toString();
    }

    @Override
    public void finish() throws IOException {
        out.write(empty ? "[]\n" : "\n]\n");
        out.flush();
    }
}
