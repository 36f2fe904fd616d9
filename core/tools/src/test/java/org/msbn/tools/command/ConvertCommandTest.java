package org.msbn.tools.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ConvertCommandTest extends CommandTestBase {
    private static final String CLAIMS = """
            bnet claims {
            node Cost { states = (Low, High); levels = (100, 900); probs = (0.9, 0.1);
              title = "Claim"; comment = "Memo 12"; equation = "P (Cost |) = Cost == Low ? 0.9 : 0.1"; };
            };
            """;
    private static final String LEFT_OUT = "(2) warning: Left out of node Cost: comment.";

    @Test
    void saysWhatTheReaderAndTheWriterLeaveOut() throws IOException {
        write("claims.dne", CLAIMS);
        Result result = msbn("convert claims.dne claims.uai");
        assertThat(result.exitCode()).isZero();
        assertThat(result.err())
                .containsOnlyOnce("claims.dne" + LEFT_OUT)
                .contains("UAI has no names", "Values are left out", "A formula is left out");
    }

    @Test
    void saysSoOfStandardInputToo() {
        input = CLAIMS;
        Result result = msbn("convert - - --to dne");
        assertThat(result.out()).contains("node Cost").doesNotContain("Left out");
        assertThat(result.err()).containsOnlyOnce(LEFT_OUT);
    }

    @Test
    void nothingIsSaidWhenNothingIsLost() throws IOException {
        write("claims.dne", CLAIMS);
        assertThat(msbn("beliefs claims.dne").err()).isEmpty();
        assertThat(msbn("convert pump.bif pump.dne").err()).isEmpty();
    }
}
