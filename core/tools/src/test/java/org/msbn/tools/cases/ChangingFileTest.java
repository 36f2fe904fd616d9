package org.msbn.tools.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.network.CaseReader;
import org.msbn.network.Cases;
import org.msbn.network.Variable;

class ChangingFileTest {
    private static final List<Variable> NODES = List.of(Variable.of("Temp", "Scalding"));

    @TempDir
    Path folder;

    private Path write(String name, int cases) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Id", "Temp")));
        IntStream.range(0, cases).forEach(i -> rows.add(List.of("case " + i, "Scalding")));
        CaseFiles.write(Cases.of(rows), folder.resolve(name));
        return folder.resolve(name);
    }

    @ParameterizedTest(name = "{0} is {1}")
    @CsvSource({
        "a.csv, emptied",
        "a.csv, extended",
        "a.csv, overwritten",
        "a.csv, replaced",
        "a.xlsx, emptied",
        "a.xlsx, replaced"
    })
    void aChangeDuringAPassIsAnError(String name, String change) throws IOException {
        Path file = Files.setLastModifiedTime(write(name, 20_000), FileTime.fromMillis(0));
        try (CaseReader reader = CaseReader.open(CaseFiles.read(file), NODES)) {
            switch (change) {
                case "emptied" -> Files.write(file, new byte[0]);
                case "extended" -> Files.writeString(file, "last,Scalding\n", StandardOpenOption.APPEND);
                case "overwritten" -> Files.writeString(file, "No", StandardOpenOption.WRITE);
                default -> write(name, 10);
            }

            assertThatExceptionOfType(MsbnException.class)
                    .isThrownBy(() -> {
                        while (reader.next(new int[1])) {}
                    })
                    .withMessageContaining(name + " changed while it was being read")
                    .returns(ErrorCode.BAD_CASES, MsbnException::code);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "a.xlsx"})
    void aChangeBetweenPassesIsRead(String name) {
        Cases cases = CaseFiles.read(write(name, 2));
        assertThat(Read.rows(cases)).hasSize(3);

        write(name, 5);
        assertThat(Read.rows(cases)).hasSize(6);
    }
}
