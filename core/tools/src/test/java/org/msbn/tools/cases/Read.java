package org.msbn.tools.cases;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.msbn.MsbnException;
import org.msbn.network.Cases;

/** Reads all of a table, for assertions. */
final class Read {
    private Read() {}

    /** Returns the rows that are not empty. */
    static List<List<String>> rows(Cases cases) {
        List<List<String>> rows = new ArrayList<>();
        try (Cases.Cursor cursor = cases.open()) {
            for (Cases.Row row; (row = cursor.next()) != null; ) {
                if (!String.join("", row.cells()).isEmpty()) {
                    rows.add(row.cells());
                }
            }
        }
        return rows;
    }

    static List<List<String>> rows(Path file) {
        return rows(CaseFiles.read(file));
    }

    static ThrowableAssertAlternative<MsbnException> refusal(Path file) {
        return assertThatExceptionOfType(MsbnException.class).isThrownBy(() -> rows(file));
    }
}
