package org.msbn.bridge.values;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.msbn.network.Scale;

/** A node's intervals and values as lists, in which an endless bound is the text {@code inf}. Thread-safe. */
public final class Scales {
    private Scales() {}

    /** Returns a 1-D array of the scale's numbers, which is empty unless the scale is of that kind. */
    public static Object[] cells(Scale scale, Scale.Kind kind) {
        return Arrays.stream(scale.kind() == kind ? scale.numbers() : new double[0])
                .<Object>mapToObj(number -> Double.isFinite(number) ? number : number > 0 ? "inf" : "-inf")
                .toArray();
    }

    /** Returns the scale after a list is put as that kind. A blank list removes only a scale of that kind. */
    public static Scale put(Scale present, Scale.Kind kind, Object list) {
        List<Object> cells = Lists.values(list);
        if (cells.stream().allMatch(Variants::isAbsent)) {
            return present.kind() == kind ? Scale.NONE : present;
        } else if (kind == Scale.Kind.VALUES) {
            return Scale.values(Numbers.list(cells.toArray(), "Value"));
        }
        double[] bounds = new double[cells.size()];
        Arrays.setAll(bounds, i -> bound(cells.get(i), "Bound " + (i + 1)));
        return Scale.intervals(bounds);
    }

    private static double bound(Object cell, String what) {
        return switch (Variants.text(cell).strip().toLowerCase(Locale.ROOT)) {
            case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> Numbers.one(cell, what);
        };
    }
}
