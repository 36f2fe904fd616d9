package org.msbn.definition.formula;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RandomFormulasTest {
    private static final List<String> LEAVES = List.of(
            "A", "A", "B", "C", "D", "[E]", "0", "1", "2", "0.3", "-1", "50%", "1E300", "1E-300", "\"x\"", "\"Yes\"",
            "INF()");
    private static final List<String> OPERATORS = List.of("+", "-", "*", "/", "^", "&", "=", "<>", "<", ">=");
    private static final String SIGNS = "()[]\",.%-e1 =\\\0";

    static String formula(Random random, int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(6);
        if (kind == 0) {
            return any(random, LEAVES);
        }
        if (kind <= 2) {
            String joined = formula(random, depth - 1) + any(random, OPERATORS) + formula(random, depth - 1);
            return kind == 1 ? joined : "(" + joined + ")";
        }
        String function = any(random, Functions.names());
        int count = random.nextInt(4);
        while (!Functions.takes(function, count)) {
            count = random.nextInt(6);
        }
        return Stream.generate(() -> formula(random, depth - 1))
                .limit(count)
                .collect(Collectors.joining(",", function + "(", ")"));
    }

    private static String any(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void anyTextGivesATableOrARefusal() {
        var random = new Random(1);
        int tables = 0;
        for (int trial = 0; trial < 1500; trial++) {
            var text = new StringBuilder(formula(random, 1 + trial % 3));
            if (trial % 4 == 0) {
                text.setCharAt(random.nextInt(text.length()), SIGNS.charAt(random.nextInt(SIGNS.length())));
            }
            tables += assertDoesNotThrow(() -> FormulaFuzz.check(text.toString()), text::toString);
        }
        assertTrue(tables > 200, "only " + tables + " tables were made");
    }
}
