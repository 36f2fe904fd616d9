package org.msbn.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private static void assertParsesAsTheJdk(String text) {
        assertEquals(Double.parseDouble(text), Decimals.parse(text).orElseThrow(), text);
    }

    @Test
    void agreesWithTheJdkToTheLastBit() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(22), 0, 10).forEach(text::append);
            text.insert(random.nextInt(text.length() + 1), '.').insert(0, random.nextBoolean() ? "-" : "");
            assertParsesAsTheJdk(text + (random.nextBoolean() ? "" : "e" + (random.nextInt(70) - 35)));
            double any = random.nextBoolean() ? random.nextDouble() : Double.longBitsToDouble(random.nextLong());
            assertEquals(any, Decimals.parse(Decimals.format(any)).orElseThrow());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-0",
                "+1.",
                ".5",
                "1E-001",
                "9007199254740992",
                "9007199254740993",
                "1e22",
                "1e23",
                "4.9e-324",
                "2e-324",
                "1e999",
                "-Infinity",
                "NaN",
                "1e-99999999999999999999999",
                "0e99999999999999999999999"
            })
    void agreesWithTheJdkAtTheEdges(String text) {
        assertParsesAsTheJdk(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", ".", "-", "e5", "1e", "1e+", "1.2.3", "1,5", "0x10", "1d", "1f", "--1", "1 2", "info", "1.#"
            })
    void refusesWhatIsNoNumber(String text) {
        assertThat(Decimals.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "-0.0, -0", "0.1, 0.1", "1E-10, 1e-10", "2.5E20, 2.5e20", "Infinity, 1e999", "NaN, nan"})
    void writesTheShortestText(double value, String text) {
        assertThat(Decimals.format(value)).isEqualTo(text);
    }
}
