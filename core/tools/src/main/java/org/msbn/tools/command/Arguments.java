package org.msbn.tools.command;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import picocli.CommandLine.TypeConversionException;

/** Keeps accents in arguments under Linux's C locale, the usual one in containers and cron, where Java loses them. */
final class Arguments {
    private Arguments() {}

    /** Returns the arguments, read again as UTF-8 if Java could not decode them. */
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

    /** Returns the file of that name, by its bytes in UTF-8 if the locale cannot spell it. */
    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            if (File.separatorChar != '/' || name.contains("\0")) {
                throw new TypeConversionException("'" + name + "' is no file name: " + e.getReason());
            }
            String absolute = name.startsWith("/") ? name.substring(1) : "proc/self/cwd/" + name;
            String escaped = HexFormat.of().withPrefix("%").formatHex(absolute.getBytes(StandardCharsets.UTF_8));
            return Path.of(URI.create("file:///" + escaped.replace("%2f", "/")));
        }
    }
}
