package org.msbn.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.msbn.internal.Messages;

/**
 * Turns the bytes of a file into UTF-8, which is all that the readers see. The first that applies decides: a byte-order
 * mark, the zero bytes of UTF-16 or UTF-32, an XML declaration, valid UTF-8, Windows-1252.
 */
public final class Encodings {
    private static final int DECLARATION_BYTES = 256;
    private static final int CHECKED_AT_ONCE = 4096;

    private Encodings() {}

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) start[i]) {
                return false;
            }
        }
        return true;
    }

    public static byte[] toUtf8(byte[] bytes, Report report) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return withoutMarks(guessed(bytes, "UTF-8", report));
        }
        String wide = wideEncoding(bytes);
        if (wide != null) {
            return withoutMarks(transcoded(bytes, Charset.forName(wide), report));
        }
        if (isAscii(bytes)) {
            return bytes;
        }
        String declared = declaredEncoding(bytes);
        // A file that can declare UTF-16 in single bytes is not in UTF-16: .NET's StringWriter makes such files.
        if (declared.isEmpty() || declared.startsWith("UTF")) {
            return guessed(bytes, declared, report);
        }
        Charset charset = charset(declared, report);
        if (charset.equals(US_ASCII)) {
            return guessed(bytes, "", report);
        }
        boolean western = charset.equals(ISO_8859_1) || charset.name().equals("windows-1252");
        return western ? fromWindows1252(bytes) : transcoded(bytes, charset, report);
    }

    /** Every format starts with an ASCII character, so the zero bytes around it tell the width and the order. */
    private static @Nullable String wideEncoding(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        boolean littleMark = startsWith(bytes, 0xFF, 0xFE);
        if (littleMark || (bytes[0] > 0 && bytes[1] == 0 && bytes[3] == 0)) {
            return bytes[2] == 0 && bytes[3] == 0 ? "UTF-32LE" : "UTF-16LE";
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || (startsWith(bytes, 0, 0, 0) && bytes[3] > 0)) {
            return "UTF-32BE";
        }
        return startsWith(bytes, 0xFE, 0xFF) || (bytes[0] == 0 && bytes[1] > 0 && bytes[2] == 0) ? "UTF-16BE" : null;
    }

    private static boolean isAscii(byte[] bytes) {
        int bits = 0;
        int i = 0;
        for (; i + 8 <= bytes.length; i += 8) { // unrolled, since it runs once and so before it is compiled well
            bits |= bytes[i] | bytes[i + 1] | bytes[i + 2] | bytes[i + 3];
            bits |= bytes[i + 4] | bytes[i + 5] | bytes[i + 6] | bytes[i + 7];
        }
        for (; i < bytes.length; i++) {
            bits |= bytes[i];
        }
        return bits >= 0;
    }

    private static String declaredEncoding(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), ISO_8859_1);
        Matcher declaration = Pattern.compile("(?i)\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"'>]*)")
                .matcher(start);
        return declaration.lookingAt() ? declaration.group(1).strip().toUpperCase(Locale.ROOT) : "";
    }

    private static Charset charset(String name, Report report) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw report.error(1, "The encoding " + Messages.quote(name) + " is unknown. Save the file as UTF-8.");
        }
    }

    private static byte[] guessed(byte[] bytes, String claimed, Report report) {
        if (isUtf8(bytes)) {
            return bytes;
        }
        if (!claimed.isEmpty()) {
            report.warn(1, "The file claims to be " + claimed + " but is not. It is read as Windows-1252.");
        }
        return fromWindows1252(withoutMarks(bytes));
    }

    public static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(Math.min(bytes.length + 2, CHECKED_AT_ONCE));
        CoderResult result;
        do {
            result = decoder.decode(in, discarded.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    private static byte[] fromWindows1252(byte[] bytes) {
        return Windows1252.decode(new String(bytes, ISO_8859_1)).getBytes(UTF_8);
    }

    private static byte[] transcoded(byte[] bytes, Charset charset, Report report) {
        try {
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .getBytes(UTF_8);
        } catch (CharacterCodingException e) {
            throw report.error(1, "The file is not valid " + charset.name() + " text.");
        }
    }

    /** A tool that does not know the mark keeps it as text, and the next one adds another. */
    private static byte[] withoutMarks(byte[] text) {
        int start = 0;
        while (start + 2 < text.length
                && text[start] == (byte) 0xEF
                && text[start + 1] == (byte) 0xBB
                && text[start + 2] == (byte) 0xBF) {
            start += 3;
        }
        return start == 0 ? text : Arrays.copyOfRange(text, start, text.length);
    }
}
