package org.msbn.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.OptionalDouble;

/** Doubles to and from decimal text, exactly and in every locale. An instance scans one array of bytes. */
public final class Decimals {
    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final long EXACT_INTEGERS = 1L << 53;
    private static final int HUGE_EXPONENT = 100_000;
    /** Longest first. Those with a {@code #} are how Microsoft's C library, and so MSBN3, prints them. */
    private static final String[] NOT_FINITE = {"infinity", "inf", "1.#inf", "nan", "1.#ind", "1.#qnan"};

    private final byte[] text;
    private int end;

    Decimals(byte[] text) {
        this.text = text;
    }

    /** Returns the position after the number that was scanned last, which is its start if there was none. */
    int end() {
        return end;
    }

    /**
     * Returns the number that starts at a position. Digits below 2^53 and a power of ten up to 10^22 are both exact as
     * doubles, so one division or multiplication rounds rightly (Clinger, 1990). All else goes to the JDK.
     */
    double scan(int start) {
        boolean negative = byteAt(start) == '-';
        int first = negative || byteAt(start) == '+' ? start + 1 : start;
        int at = first;
        int point = -1;
        long digits = 0;
        for (; at < text.length; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits < EXACT_INTEGERS ? digits * 10 + digit : digits;
            } else if (text[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        if (at - first == (point < 0 ? 0 : 1) || (byteAt(at) == '#' && scanNotFinite(first) != 0)) {
            end = start;
            return negative ? -scanNotFinite(first) : scanNotFinite(first);
        }
        end = at;
        long exponent = (point < 0 ? 0L : point + 1L - at) + ((byteAt(at) | 0x20) == 'e' ? scanExponent(at + 1) : 0);
        if (digits >= EXACT_INTEGERS || Math.abs(exponent) >= EXACT_POWERS.length) {
            return Double.parseDouble(new String(text, start, end - start, ISO_8859_1));
        }
        double power = EXACT_POWERS[(int) Math.abs(exponent)];
        double size = exponent < 0 ? digits / power : digits * power;
        return negative ? -size : size;
    }

    private long scanExponent(int start) {
        int at = byteAt(start) == '-' || byteAt(start) == '+' ? start + 1 : start;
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
