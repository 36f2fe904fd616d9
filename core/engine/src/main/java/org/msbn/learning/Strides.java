package org.msbn.learning;

/** The layout of a table over some variables, the last varying fastest. */
final class Strides {
    private Strides() {}

    /** Returns the distance between the cells of a variable's states, or 0 if the table does not have the variable. */
    static int of(int variable, int[] scope, int[] sizes) {
        for (int i = scope.length - 1, stride = 1; i >= 0; stride *= sizes[scope[i--]]) {
            if (scope[i] == variable) {
                return stride;
            }
        }
        return 0;
    }
}
