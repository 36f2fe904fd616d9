package org.msbn.tools.command;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import picocli.CommandLine.TypeConversionException;

/** Turns the words of a command line into values. */
final class Arguments {
    private Arguments() {}

    /**
     * Returns the arguments, read again as UTF-8 if Java could not decode them. It loses accents under Linux's C locale,
     * the usual one in containers and cron.
     */
    static String[] recovered(String[] given) {
        if (Arrays.stream(given).noneMatch(argument -> argument.contains("\uFFFD"))) {
            return given;
        }
        try {
            String[] all = Files.readString(Path.of("/proc/self/cmdline")).split("\0", -1);
            int end = all.length - 1;
            String[] last = Arrays.copyOfRange(all, Math.max(0, end - given.length), end);
            return ascii(last).equals(ascii(given)) ? last : given;
        } catch (IOException notLinuxOrNotUtf8) {
            return given;
        }
    }

    private static String ascii(String[] arguments) {
        return String.join("\0", arguments).replaceAll("\\P{ASCII}", "");
    }

    /** Returns the file of that name. Java opens only the files that its locale can spell. */
    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            boolean unspeakable = File.separatorChar == '/' && !name.matches("\\p{ASCII}*");
            throw new TypeConversionException(
                    unspeakable
                            ? "Java cannot open '" + name + "' in this locale. Set LC_ALL=C.UTF-8."
                            : "'" + name + "' is no file name: " + e.getReason() + ".");
        }
    }

    /** Takes 1e6 too. */
    static long wholeNumber(String text) {
        try {
            return new BigDecimal(text).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new TypeConversionException("'" + text + "' is no whole number of up to 18 digits.");
        }
    }

    static int smallNumber(String text) {
        long number = wholeNumber(text);
        if (number != (int) number) {
            throw new TypeConversionException("'" + text + "' is too large.");
        }
        return (int) number;
    }
}
