package org.msbn.tools.command;

import java.util.Locale;
import java.util.stream.Stream;
import org.msbn.testing.releases.Surface;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists what a script may type after a command: its subcommands, flags and arguments. */
final class CommandSyntax {
    private CommandSyntax() {}

    static Surface of(CommandSpec command) {
        Surface surface = new Surface();
        add(surface, command.name(), command);
        return surface;
    }

    private static void add(Surface surface, String name, CommandSpec command) {
        surface.promise(name, "exists");
        for (OptionSpec option : command.options()) {
            Stream.of(option.names()).forEach(flag -> add(surface, name, flag, option));
            if (option.required() && option.group() == null) {
                surface.demand(name, option.longestName());
            }
        }
        for (PositionalParamSpec argument : command.positionalParameters()) {
            String label = "argument " + (argument.index().min() + 1);
            add(surface, name, label, argument);
            if (argument.required()) {
                surface.demand(name, label);
            }
        }
        command.subcommands().forEach((word, sub) -> add(surface, name + " " + word, sub.getCommandSpec()));
    }

    private static void add(Surface surface, String command, String label, ArgSpec argument) {
        if (argument.isOption() && argument.arity().min() == 0) {
            surface.promise(command, label + " stands alone");
        }
        if (argument.arity().max() > 0) {
            surface.promise(command, label + " takes a value");
        }
        if (argument.isMultiValue()) {
            surface.promise(command, label + " takes several");
        }
        Object usual = argument.defaultValue() != null ? argument.defaultValue() : argument.initialValue();
        // A default that the help does not give as a number is random, or depends on the machine.
        if (String.join(" ", argument.description()).matches("(?is).*default \\d.*")) {
            surface.promise(command, label + " is " + usual + " by default");
        }
        Class<?> type = argument.auxiliaryTypes()[0];
        if (type.isEnum()) {
            for (Object choice : type.getEnumConstants()) {
                if (accepts(argument, choice.toString())) {
                    surface.promise(
                            command, label + " takes " + choice.toString().toLowerCase(Locale.ROOT));
                }
            }
        }
    }

    private static boolean accepts(ArgSpec argument, String word) {
        try {
            return argument.converters().length == 0 || argument.converters()[0].convert(word) != null;
        } catch (Exception refused) {
            return false;
        }
    }
}
