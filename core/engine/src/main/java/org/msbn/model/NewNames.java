package org.msbn.model;

import static org.msbn.internal.Messages.quote;

import java.math.BigInteger;
import java.util.function.Predicate;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Identifiers;

/** The names that MSBN3 makes up for new objects and copies. */
final class NewNames {
    private NewNames() {}

    /** Returns the name, or if it is empty the first free one of {@code stem_1}, {@code stem_2}, ... */
    static String orNumbered(String name, String stem, Predicate<String> taken) {
        return name.isEmpty() ? firstFree(stem + "_", BigInteger.ONE, "", taken) : name;
    }

    static String forModel(Predicate<String> taken) {
        return firstFree("Model(", BigInteger.ONE, ")", taken);
    }

    /** Returns {@code a_2} for {@code a}, {@code k_8} for {@code k_7} and {@code my_1} for {@code my_node}. */
    static String forCopy(String original, Predicate<String> taken) {
        return countOn(original, '_', "", taken);
    }

    static String forModelCopy(String original, Predicate<String> taken) {
        return countOn(original, '(', ")", taken);
    }

    private static String countOn(String original, char opening, String closing, Predicate<String> taken) {
        int start = original.lastIndexOf(opening) + 1;
        if (start == 0) {
            return firstFree(original + opening, BigInteger.TWO, closing, taken);
        }
        int end = start;
        while (end < original.length() && original.charAt(end) >= '0' && original.charAt(end) <= '9') {
            end++;
        }
        BigInteger number = new BigInteger("0" + original.substring(start, end));
        return firstFree(original.substring(0, start), number.add(BigInteger.ONE), closing, taken);
    }

    static String firstFree(String prefix, BigInteger from, String suffix, Predicate<String> taken) {
        BigInteger number = from;
        while (taken.test(prefix + number + suffix)) {
            number = number.add(BigInteger.ONE);
        }
        return prefix + number + suffix;
    }

    static void checkIdentifier(String name, String noun) {
        if (!Identifiers.isIdentifier(name)) {
            throw new MsbnException(
                    ErrorCode.NOT_AN_IDENTIFIER,
                    quote(name) + " cannot name a " + noun + ": use ASCII letters, digits and _, and no digit first,"
                            + " as in " + quote(Identifiers.legalNodeName(name)) + ".");
        }
    }

    static boolean equalInAsciiCase(String one, String other) {
        boolean equal = one.length() == other.length();
        for (int i = 0; equal && i < one.length(); i++) {
            equal = lower(one.charAt(i)) == lower(other.charAt(i));
        }
        return equal;
    }

    private static char lower(char c) {
        return c >= 'A' && c <= 'Z' ? Character.toLowerCase(c) : c;
    }
}
