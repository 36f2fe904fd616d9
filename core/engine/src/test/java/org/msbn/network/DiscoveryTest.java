package org.msbn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.msbn.network.CaseReaderTest.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.Progress;

class DiscoveryTest {
    private static CaseTable discover(String... lines) {
        return CaseTable.discover(table(lines), List.of(), List.of(), Progress.NONE);
    }

    private static List<String> names(CaseTable table) {
        return CaseColumns.names(table.variables());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "10|9|-1.5|2; -1.5|2|9|10",
                "1.0|1|1|2; 1|2",
                "yes|Yes| Yes|No|NA|?; No|Yes",
                "aa|AA|Aa; AA|Aa|aa",
                "1|1.000; 1|1.000",
                "$1,000+|$500-999; $500-999|$1,000+",
                "(100,200]|(20,100]; (20,100]|(100,200]",
                "T10|T2|t1; t1|T2|T10",
                ">65|18-65|<18|other|5+; 5+|<18|18-65|>65|other",
                "High|low|Medium; low|Medium|High"
            })
    void statesAreMergedAndOrdered(String cells, String states) {
        List<String> values = List.of(cells.split("\\|", -1));
        CaseTable table =
                discover(Stream.concat(Stream.of("X"), values.stream()).toArray(String[]::new));
        List<String> found = table.variables().get(0).states();
        assertThat(String.join("|", found)).isEqualTo(states);
        for (int i = 0; i < values.size(); i++) {
            assertThat(table.state(i, 0)).isEqualTo(Cells.observedState("X", found, values.get(i)));
        }
    }

    @Test
    void eachNodeIsFoundAgainByItsHeader() {
        String[] lines = {"saw bird|2nd|a-b|a+b|年龄|性别|lower|Empty|", "x|x|x|x|x|x|x||x"};
        CaseTable table = discover(lines);
        assertThat(names(table)).containsExactly("SawBird", "Node_2nd", "A_b", "a+b", "年龄", "性别", "lower");
        try (CaseReader reader = CaseReader.open(table(lines), table.variables())) {
            assertThat(IntStream.range(0, 7).map(reader::columnOf)).containsExactly(0, 1, 2, 3, 4, 5, 6);
        }
    }

    @Test
    void theHeaderIsFoundUnderTitlesAndBesideRowNumbers() {
        assertThat(names(discover("Report", "Made|today", "", "A|B|C", "x|y|z", "x||z", "u|v|w")))
                .containsExactly("A", "B", "C");
        assertThat(names(discover("Report|", "A|B", "x|y", "u|v"))).containsExactly("A", "B");
        assertThat(names(discover("|A|B", "0|x|y", "1|u|v"))).containsExactly("A", "B");
        assertThat(names(discover("A|B", "x|y|a note", "u|v", "u|v"))).containsExactly("A", "B");
    }

    @Test
    void knownNodesComeFirstAndKeepTheirStates() {
        List<Variable> known = List.of(Variable.of("Hidden", "a", "b"), Variable.of("B", "Yes", "No"));
        CaseTable table = CaseTable.discover(table("Id|A|b", "1|x|no"), known, List.of("id"), Progress.NONE);
        assertThat(names(table)).containsExactly("Hidden", "B", "A");
        assertThat(table.states(0, new int[3])).containsExactly(-1, 1, 0);
    }

    @Test
    void unitsTotalsAndFootnotesDoNotBecomeStates() {
        String cases = "x|1\ny|2\nx|2\n".repeat(4);
        assertThatThrownBy(() -> discover(("A|B\n|kg\n" + cases).lines().toArray(String[]::new)))
                .hasMessageContainingAll("row 2", "kg");
        assertThatThrownBy(
                        () -> discover(("A|B\n" + cases + "Total|20\n|").lines().toArray(String[]::new)))
                .hasMessageContainingAll("row 14", "Total, 20");
        assertThat(discover(("A|B\n" + cases + "rare|2").lines().toArray(String[]::new))
                        .size())
                .isEqualTo(13);
    }

    @Test
    void unusableColumnsAreRefusedByName() {
        String[] serials = IntStream.range(0, 5000)
                .mapToObj(i -> i == 0 ? "A|Serial" : "x|" + i)
                .toArray(String[]::new);
        assertThatThrownBy(() -> discover(serials)).hasMessageContainingAll("\"Serial\"", "256", "row 258");
        assertThatThrownBy(() -> discover("A|B", "x|#REF!")).hasMessageContainingAll("row 2, column 2", "#REF!");
        assertThatThrownBy(() -> discover("A|B", "x|NaN")).hasMessageContainingAll("NaN", "blank");
        assertThatThrownBy(() -> discover("A|A", "x|y")).hasMessageContaining("two columns");
        assertThatThrownBy(() -> discover("x|y", "x|v", "u|y")).hasMessageContaining("needs a header");
        assertThatThrownBy(() -> discover("A|B", "x|y", "A|B")).hasMessageContainingAll("row 3", "comes again");
    }
}
