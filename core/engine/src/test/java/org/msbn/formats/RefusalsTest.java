package org.msbn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.ErrorCode;

class RefusalsTest {
    /** Each row makes one change to a good file of the corpus. */
    @ParameterizedTest(name = "{0}: {5}")
    @CsvFileSource(resources = "refusals.tsv", delimiter = '\t', quoteCharacter = '`', numLinesToSkip = 1)
    void aFaultGivesItsNumberLineAndCause(String file, String from, String to, String number, int line, String cause)
            throws IOException {
        String good = Files.readString(Samples.file(file));
        assertThat(good).contains(from);
        String bad = good.replace(from, to == null ? "" : to);
        for (String lineEnd : new String[] {"\n", "\r\n"}) {
            ModelFileException refusal =
                    assertThrows(ModelFileException.class, () -> Samples.load(bad.replace("\n", lineEnd)));
            assertThat(refusal)
                    .hasMessageStartingWith("test(" + line + ") error: ")
                    .hasMessageContaining(cause);
            assertThat(Integer.toHexString(refusal.code().hresult())).isEqualToIgnoringCase("8004" + number);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", " \n", "// nothing", "a,b\n1,2\n", "PK\3\4\0\0", "<html></html>", "{\"nodes\": []}", "<"})
    void whatIsNoModelIsMalformed(String text) {
        assertThat(assertThrows(ModelFileException.class, () -> Samples.load(text))
                        .code())
                .isEqualTo(ErrorCode.MALFORMED_FILE);
    }

    @Test
    void aFailureCarriesTheWarningsBeforeIt() {
        String text = "network { }\nnode A { type = discrete[0]; }\nnode A { }";
        assertThat(Samples.texts(assertThrows(ModelFileException.class, () -> Samples.load(text))
                        .messages()))
                .containsExactly(
                        "test(2) warning: Node \"A\" has no states.",
                        "test(3) error: Node \"A\" is declared already, on line 2.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<strengths/>"})
    void textThatIsMissingIsReportedAtItsElement(String strengths) {
        String text = """
                <smile><nodes>
                <cpt id="A"><state id="y"/><probabilities>1</probabilities></cpt>
                <noisymax id="B"><state id="y"/><parents>A</parents>%s<parameters>1 1</parameters></noisymax>
                </nodes></smile>
                """.formatted(strengths);
        assertThat(assertThrows(ModelFileException.class, () -> Samples.load(text)))
                .hasMessageStartingWith("test(3) error: Expected a state of \"A\"");
    }

    @Test
    void aMessageStaysOnOneLine() {
        String text = "network { } arc (\"a\\nb\\a\");";
        assertThat(assertThrows(ModelFileException.class, () -> Samples.load(text)))
                .hasMessageContaining("\"a?b?\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"net { a = %s; }", "bnet n { node A { probs = %s; }; };", "<BIF>%s</BIF>"})
    void deepNestingIsPastTheLimit(String frame) {
        String deep = (frame.startsWith("<") ? "<a>" : "(").repeat(100_000);
        assertThat(assertThrows(ModelFileException.class, () -> Samples.load(frame.formatted(deep))))
                .hasMessageContaining("levels of nesting")
                .extracting(ModelFileException::code)
                .isEqualTo(ErrorCode.LIMIT_EXCEEDED);
    }
}
