package org.msbn.tools.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTextTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 4097, 100_000})
    void whereverTheBytesAreCutTheScreenGetsWholeCharacters(int pieceSize) throws IOException {
        String text = "Größe Ж € \uD83D\uDE00\n".repeat(500) + "é";
        byte[] bytes = text.getBytes(UTF_8);
        List<String> shown = new ArrayList<>();
        try (OutputStream out = new ConsoleText(shown::add)) {
            for (int start = 0; start < bytes.length; start += pieceSize) {
                out.write(bytes, start, Math.min(pieceSize, bytes.length - start));
                out.flush();
            }
        }
        assertThat(String.join("", shown)).isEqualTo(text);
        assertThat(shown).noneMatch(piece -> piece.endsWith("\uD83D"));
    }
}
