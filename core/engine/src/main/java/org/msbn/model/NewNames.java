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

    /** The names {@code prefix + number + suffix}, from a first number up. */
    record Series(String prefix, BigInteger first, String suffix) {
        String name(BigInteger number) {
            return prefix + number + suffix;
        }

        /** Returns the first number, from that one, whose name is not taken. */
        BigInteger firstFree(BigInteger from, Predicate<String> taken) {
            BigInteger number = from;
            while (taken.test(name(number))) {
                number = number.add(BigInteger.ONE);
            }
            return number;
        }
    }

    /** Returns {@code stem_1}, {@code stem_2}, ... */
    static Series numbered(String stem) {
        return new Series(stem + "_", BigInteger.ONE, "");
    }

    static Series forModel() {
        return new Series("Model(", BigInteger.ONE, ")");
    }

    /** Starts at {@code a_2} for {@code a}, {@code k_8} for {@code k_7} and {@code my_1} for {@code my_node}. */
    static Series forCopy(String original) {
        return countOn(original, '_', "");
    }

    static Series forModelCopy(String original) {
        return countOn(original, '(', ")");
    }

    private static Series countOn(String original, char opening, String closing) {
        int start = original.lastIndexOf(opening) + 1;
        if (start == 0) {
            return new Series(original + opening, BigInteger.TWO, closing);
        }
        int end = start;
        while (end < original.length() && original.charAt(end) >= '0' && original.charAt(end) <= '9') {
            end++;
        }
        BigInteger number = new BigInteger("0" + original.substring(start, end));
        return new Series(original.substring(0, start), number.add(BigInteger.ONE), closing);
    }

    static void checkIdentifier(String name, String noun) {
        if (!Identifiers.isIdentifier(name)) {
            throw new MsbnException(
                    ErrorCode.NOT_AN_IDENTIFIER,
                    quote(name) + " cannot name a " + noun + ": use ASCII letters, digits and _, and no digit first,"
                            + " as in " + quote(Identifiers.legalNodeName(name)) + ".");
        }
    }

    static String inAsciiLowerCase(String name) {
        char[] letters = name.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = lower(letters[i]);
        }
        return String.valueOf(letters);
    }

    private static char lower(char c) {
        return c >= 'A' && c <= 'Z' ? Character.toLowerCase(c) : c;
    }
}
