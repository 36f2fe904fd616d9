package org.msbn.tools.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Turns UTF-8 back into whole characters for a Windows console, which would show the bytes in its own code page. */
final class ConsoleText extends OutputStream {
    private static final int BUFFER_SIZE = 1 << 12;

    /** Where the characters go. */
    @FunctionalInterface
    interface Screen {
        void show(String text) throws IOException;
    }

    private final Screen screen;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
    private final CharBuffer characters = CharBuffer.allocate(BUFFER_SIZE);
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    ConsoleText(Screen screen) {
        this.screen = screen;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    /** The start of a character stays behind until its end comes. */
    @Override
    public synchronized void write(byte[] source, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, bytes.remaining());
            bytes.put(source, offset + done, count);
            done += count;
            decoder.decode(bytes.flip(), characters.clear(), false);
            bytes.compact();
            screen.show(characters.flip().toString());
        }
    }
}
