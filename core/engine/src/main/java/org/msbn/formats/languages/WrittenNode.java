package org.msbn.formats.languages;

import java.util.List;
import org.msbn.definition.formula.NodeShape;

/**
 * A node as our formulas know it, and as the file that is being written has it.
 *
 * @param shape its name, states and scale in the model
 * @param isContinuous whether it is so in the model
 * @param name its name in the file
 * @param states their names in the file, in the model's order
 * @param hasScale whether the file holds its scale
 */
public record WrittenNode(NodeShape shape, boolean isContinuous, String name, List<String> states, boolean hasScale) {
    /** Tells whether its name stands for a number in the file's formulas. */
    boolean isNumber() {
        return isContinuous || hasScale;
    }
}
