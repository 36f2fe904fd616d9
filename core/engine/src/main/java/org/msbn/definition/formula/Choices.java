package org.msbn.definition.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.msbn.definition.formula.syntax.Syntax;

/** The functions whose value is that of one of their arguments, which may therefore be states as well as numbers. */
final class Choices {
    private static final Set<String> NAMES = Set.of("IF", "IFS", "SWITCH", "CHOOSE", "DISCRETE", "IFERROR");

    private Choices() {}

    static boolean isChoice(Syntax syntax) {
        return NAMES.contains(Functions.nameOf(syntax));
    }

    /** Returns the arguments that it chooses from, and none for other syntax. An IF without a second branch has FALSE. */
    static List<Syntax> branches(Syntax syntax) {
        List<Syntax> branches = arguments(syntax, true);
        if (Functions.nameOf(syntax).equals("IF") && branches.size() == 1) {
            branches.add(new Syntax.Call("FALSE", List.of(), syntax.span()));
        }
        return branches;
    }

    /** Returns the arguments that decide the choice. */
    static List<Syntax> deciders(Syntax syntax) {
        return arguments(syntax, false);
    }

    private static List<Syntax> arguments(Syntax syntax, boolean branches) {
        String name = Functions.nameOf(syntax);
        int count = syntax.parts().size();
        List<Syntax> chosen = new ArrayList<>();
        for (int place = 0; place < count; place++) {
            boolean isBranch = switch (name) {
                case "IF", "CHOOSE" -> place > 0;
                case "IFS" -> place % 2 == 1;
                case "SWITCH" -> place > 0 && (place % 2 == 0 || place == count - 1);
                case "DISCRETE" -> place % 2 == 0;
                case "IFERROR" -> true;
                default -> false;
            };
            if (isBranch == branches) {
                chosen.add(syntax.parts().get(place));
            }
        }
        return chosen;
    }
}
