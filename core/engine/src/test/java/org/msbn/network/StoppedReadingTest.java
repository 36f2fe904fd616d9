package org.msbn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.inference.Supervision;

class StoppedReadingTest {
    /** A sheet that has a header and then empty rows for ever, so that no case is ever counted. */
    private static final class EndlessSheet implements Cases, Cases.Cursor {
        long rows;
        boolean closed;

        @Override
        public Origin origin() {
            return Origin.SHEET;
        }

        @Override
        public Cursor open() {
            return this;
        }

        @Override
        public Row next() {
            return new Row(++rows, rows == 1 ? List.of("a") : List.of());
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    @ParameterizedTest(name = "discovering: {0}")
    @ValueSource(booleans = {false, true})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aListenerStopsTheReadingAndTheSourceIsClosed(boolean discovers) {
        EndlessSheet sheet = new EndlessSheet();
        List<Variable> known = List.of(Variable.of("a", "y", "n"));
        List<String> stages = new ArrayList<>();
        Supervision stopping = Supervision.NONE.withProgress((stage, done, total) -> !stages.add(stage));

        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> stopping.call(() -> discovers
                        ? CaseTable.discover(sheet, known, List.of(), Progress.NONE)
                        : CaseTable.read(sheet, known, Progress.NONE)))
                .returns(ErrorCode.CANCELLED, MsbnException::code);
        assertThat(stages).containsExactly("rows read");
        assertThat(sheet.closed).isTrue();
    }
}
