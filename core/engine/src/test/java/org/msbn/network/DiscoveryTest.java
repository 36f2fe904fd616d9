package org.msbn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.msbn.network.CaseReaderTest.table;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.Progress;

class DiscoveryTest {
    private static CaseTable discover(String... lines) {
        return CaseTable.discover(table(lines), List.of(), List.of(), Progress.NONE);
    }

    private static List<String> names(CaseTable table) {
        return table.variables().stream().map(Variable::name).toList();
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

    /** Returns the warnings about one column, whose cells are given as in {@code Yes*20|No}. */
    private static List<String> warnings(String title, String cells) {
        Stream<String> values = Stream.of(cells.split("\\|")).flatMap(run -> {
            String[] parts = (run + "*1").split("\\*", -1);
            return Collections.nCopies(Integer.parseInt(parts[1]), parts[0]).stream();
        });
        return discover(Stream.concat(Stream.of(title), values).toArray(String[]::new))
                .warnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            X; Yes*20|Yse|No*20; row 22, column 1: "Yse" (1 case) becomes a state of "X". Is it a slip for "Yes" (20 cases)?
            X; Yes*20|Y*2|No*20; a slip for "Yes"
            X; very high*9|very_high*8|low*9; a slip for "very high"
            X; Low*20|<b>Low</b>|High*20; a slip for "Low"
            X; Low*20|Low\tsee note|High*20; control character
            X; Yes*20|null*20|No*20; If it means unknown
            X; 1*20|-999*3|2*20; If it means unknown
            X; a*20|-*9|b*20; If it means unknown
            X; a*20|Subtotal|b*20; If the row is a total
            X; 0*20|yes|1*20; Most other cells hold numbers
            X; Yes*20|1|No*20; Most other cells hold words
            X; Yes*20|YES|No*20; Column "X" is read with "YES" as "Yes".
            X; AA*5|Aa*5|aa*5; the states AA, Aa, aa, which differ only in case
            X; x*5|*15; Its blanks mean unknown
            X; a|b|c|d|e|f|g|h|i|j; 10 different values in 10 cells
            X; *40|call back|*40|left early; 2 different values in 2 cells
            X; *3; has no values, and is left out
            Freq; 1*20|2*20; If it counts cases
            """)
    void aLikelySlipGetsOneWarning(String title, String cells, String warning) {
        assertThat(warnings(title, cells)).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Male*50|Female*2",
                "Normal*50|Abnormal",
                "Cat*20|Car*15",
                "Type 1*50|Type 2",
                "A*50|A+|A-|B",
                "+*9|-*9",
                "0*50|1*9|2*9|3+",
                "Total*9|Partial*9|None*9|Total"
            })
    void statesThatMerelyLookAlikeGetNone(String cells) {
        assertThat(warnings("X", cells)).isEmpty();
    }

    @Test
    void aColumnWithoutANameIsReportedUnlessItIsTheFirst() {
        assertThat(discover("|A|B|C||D", "0|x|y|x|note|y", "1|u|v|u||v", "2|u|v|u||v")
                        .warnings())
                .containsExactly("The table of cases, row 1, column 5: The column has no name, and is left out.");
    }

    @Test
    void aTotalIsRefusedEvenIfItsSumsAreStatesAndItsLabelIsIgnored() {
        Cases cases = table("Id|A|B", "p|0|0", "q|1|0", "r|0|1", "s|0|0", "Total|1|1");
        for (List<String> ignored : List.of(List.<String>of(), List.of("Id"))) {
            assertThatThrownBy(() -> CaseTable.discover(cases, List.of(), ignored, Progress.NONE))
                    .hasMessageContainingAll("row 6", "looks like a total: Total, 1, 1");
        }
    }
}
