package org.msbn.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Doubles to and from decimal text, exactly and in every locale. An instance scans one array of bytes. */
public final class Decimals {
    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final long EXACT_INTEGERS = 1L << 53;
    private static final int EXACT_DIGITS = 15;
    private static final int DIGITS_IN_A_LONG = 18;
    private static final int HUGE_EXPONENT = 100_000;
    /** Longest first. Those with a {@code #} are how Microsoft's C library, and so MSBN3, prints them. */
    private static final String[] NOT_FINITE = {"infinity", "inf", "1.#inf", "nan", "1.#ind", "1.#qnan"};

    private final byte[] text;
    /** The position after the number that was scanned last, which is its start if there was none. */
    int end;

    Decimals(byte[] text) {
        this.text = text;
    }

    /**
     * Returns the number that starts at a position. Digits below 2^53 and a power of ten up to 10^22 are both exact as
     * doubles, so one division or multiplication rounds rightly (Clinger, 1990). All else goes to the JDK.
     */
    double scan(int start) {
        byte[] bytes = text;
        int at = start;
        int point = -1;
        long digits = 0;
        int next = 0;
        for (; at < bytes.length; at++) {
            next = bytes[at];
            if ((char) (next - '0') <= 9) {
                digits = digits * 10 + (next - '0');
            } else if (next == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        end = at;
        int decimals = point < 0 ? 0 : at - point - 1;
        int length = point < 0 ? at - start : at - start - 1;
        // Nearly every number of a real file ends here: it is short, and has neither sign nor exponent.
        if (length > 0 && length <= EXACT_DIGITS && next < 'E' && next != '#') {
            return digits / EXACT_POWERS[decimals];
        }
        return length == 0 ? scanWithoutDigits(start) : scanRest(start, length, digits, decimals);
    }

    /** Scans what starts with a sign or is not finite. */
    private double scanWithoutDigits(int start) {
        end = start;
        if (!isSign(start) || isSign(start + 1)) {
            return scanNotFinite(start);
        }
        double size = scan(start + 1);
        end = end > start + 1 ? end : start;
        return text[start] == '-' ? -size : size;
    }

    private double scanRest(int start, int length, long digits, int decimals) {
        double notFinite = byteAt(end) == '#' ? scanNotFinite(start) : 0;
        if (notFinite != 0) {
            return notFinite;
        }
        long exponent = ((byteAt(end) | 0x20) == 'e' ? scanExponent(end + 1) : 0) - decimals;
        if (length > DIGITS_IN_A_LONG || digits >= EXACT_INTEGERS || Math.abs(exponent) >= EXACT_POWERS.length) {
            return Double.parseDouble(new String(text, start, end - start, ISO_8859_1));
        }
        double power = EXACT_POWERS[(int) Math.abs(exponent)];
        return exponent < 0 ? digits / power : digits * power;
    }

    private boolean isSign(int position) {
        return byteAt(position) == '-' || byteAt(position) == '+';
    }

    private long scanExponent(int start) {
        int at = isSign(start) ? start + 1 : start;
        long exponent = 0;
        for (; byteAt(at) >= '0' && byteAt(at) <= '9'; end = ++at) {
            exponent = exponent < HUGE_EXPONENT ? exponent * 10 + byteAt(at) - '0' : Long.MAX_VALUE / 2;
        }
        return byteAt(start) == '-' ? -exponent : exponent;
    }

    /** Returns infinity or NaN and moves the end, or returns 0. */
    private double scanNotFinite(int start) {
        for (String spelling : NOT_FINITE) {
            int length = 0;
            while (length < spelling.length()
                    && Character.toLowerCase(byteAt(start + length)) == spelling.charAt(length)) {
                length++;
            }
            if (length == spelling.length()) {
                end = start + length;
                return spelling.contains("inf") ? Double.POSITIVE_INFINITY : Double.NaN;
            }
        }
        return 0;
    }

    private int byteAt(int position) {
        return position < text.length ? text[position] & 0xFF : 0;
    }

    /** Returns the number that is the whole text, but for outer white space. */
    public static OptionalDouble parse(String text) {
        byte[] bytes = text.trim().getBytes(UTF_8);
        Decimals decimals = new Decimals(bytes);
        double value = decimals.scan(0);
        return bytes.length > 0 && decimals.end == bytes.length ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Returns numbers as {@link #format} does, but with a format's own word for infinity. */
    public static String list(double[] values, String separator, String infinity) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isInfinite(value) ? (value < 0 ? "-" : "") + infinity : format(value))
                .collect(Collectors.joining(separator));
    }

    /** Returns the shortest text that reads back the same. Infinity is 1e999, which fits every grammar. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "1e999" : "-1e999";
        }
        String text = Double.toString(value);
        if (text.indexOf('E') >= 0) {
            return text.replace(".0E", "E").replace('E', 'e');
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
