package org.msbn.tools.command;

import java.util.Map;
import java.util.Stack;
import org.msbn.model.Engine;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The option that allows estimates. */
final class Approximation {
    @Option(
            names = "--approximate",
            paramLabel = "TOLERANCE",
            arity = "0..1",
            fallbackValue = "0.01",
            preprocessor = OnlyANumber.class,
            description = "Estimate what is too large to be exact, to within this (by default ${FALLBACK-VALUE}), and"
                    + " add the column error.")
    double tolerance;

    void allow(Engine engine, Subcommand command) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw command.badUsage("--approximate takes a tolerance below 1, such as 0.01.");
        }
        engine.setTolerance(tolerance);
    }

    /** Keeps the option from taking a file's name that follows it for its value. */
    static final class OnlyANumber implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean attached = "=".equals(info.get("separator"));
            if (!attached && !words.isEmpty() && !words.peek().matches("[0-9.]+([eE]-?[0-9]+)?")) {
                words.push(((OptionSpec) option).fallbackValue());
            }
            return false;
        }
    }
}
