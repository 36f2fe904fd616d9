package org.msbn.tools.command;

import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Lets a list option take several words, as in {@code --target A B}, once the files have been given. Before them it
 * takes one, where picocli's own lists would swallow the files too.
 */
final class Several implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's signature
    public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
        if (words.isEmpty() || command.optionsMap().containsKey(words.peek())) {
            throw new ParameterException(
                    command.commandLine(), ((OptionSpec) option).names()[0] + " needs " + option.paramLabel() + ".");
        }
        boolean filesGiven = command.positionalParameters().stream()
                .allMatch(file ->
                        file.getValue() != null || (file.arity().min() == 0 && hasOutputOption(command, words)));
        List<String> values = option.getValue();
        do {
            values.add(words.pop());
        } while (filesGiven && !words.isEmpty() && !words.peek().startsWith("-"));
    }

    /** The only optional file is that of {@link FileOutput}, for which -o stands in. */
    private static boolean hasOutputOption(CommandSpec command, List<String> wordsLeft) {
        return command.findOption('o').getValue() != null
                || wordsLeft.stream().anyMatch(word -> word.startsWith("-o") || word.startsWith("--output"));
    }
}
