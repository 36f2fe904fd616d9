package org.msbn.diagnosis;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.msbn.network.Network;

/** The role of each variable of a network. */
final class Roles {
    private final Role[] roles;

    Roles(Network network, Map<String, Role> byName) {
        roles = new Role[network.size()];
        Arrays.fill(roles, Role.of(Label.OTHER));
        byName.forEach((name, role) -> roles[network.indexOf(name)] = role);
    }

    Role of(int variable) {
        return roles[variable];
    }

    Label label(int variable) {
        return roles[variable].label();
    }

    /** Returns the variables with such a label, ascending. */
    int[] labelled(Predicate<Label> wanted) {
        return IntStream.range(0, roles.length)
                .filter(variable -> wanted.test(label(variable)))
                .toArray();
    }
}
