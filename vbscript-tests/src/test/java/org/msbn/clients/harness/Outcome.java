package org.msbn.clients.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/**
 * How a program ended.
 *
 * @param exitCode its exit code
 * @param output its standard output and standard error together, with {@code \n} for each line end
 */
public record Outcome(int exitCode, String output) {
    /** Fails the test, showing the output, unless the exit code is 0. */
    public Outcome succeeded() {
        assertThat(exitCode).as("exit code after this output:%n%s", output).isZero();
        return this;
    }

    /** Returns the output's lines. */
    public List<String> lines() {
        return output.lines().toList();
    }
}
