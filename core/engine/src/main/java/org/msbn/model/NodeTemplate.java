package org.msbn.model;

import org.jspecify.annotations.Nullable;

/**
 * All that {@link ModelNodes#add(NodeTemplate)} can give a new node. Each object that is not null is copied, as by the
 * node's setter; a shared domain is shared. Immutable, though the objects that it refers to are not.
 *
 * @param name an identifier, or empty for a generated name
 */
public record NodeTemplate(
        String name,
        String description,
        @Nullable States states,
        @Nullable ParentNodes parents,
        @Nullable Dist dist,
        @Nullable Properties properties,
        int x,
        int y) {
    static NodeTemplate named(String name) {
        return new NodeTemplate(name, "", null, null, null, null, 0, 0);
    }
}
