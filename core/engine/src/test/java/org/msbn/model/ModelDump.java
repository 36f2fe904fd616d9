package org.msbn.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All that can be seen of a model through its API, as text that compares exactly. */
final class ModelDump {
    private ModelDump() {}

    /** Returns what any file must keep, sorted by name as a save sorts it. */
    static String saved(Model model, boolean withDomains) {
        List<String> lines = new ArrayList<>();
        for (PropertyType type : model.propertyTypes()) {
            lines.add(
                    "type " + List.of(type.name(), type.description(), type.kind(), type.isArray(), type.enumNames()));
        }
        lines.add("model " + values(model.properties()));
        if (withDomains) {
            model.sharedDomains().forEach(domain -> lines.add("domain " + domain.name() + domain.names()));
        }
        for (Node node : model.nodes()) {
            lines.add("node "
                    + List.of(
                            node.name(),
                            node.description(),
                            node.x(),
                            node.y(),
                            withDomains ? node.states().name() : "",
                            node.states().names(),
                            node.parents().names(),
                            values(node.properties()),
                            node.dist().map(ModelDump::table)));
        }
        Collections.sort(lines);
        return String.join("\n", lines);
    }

    /** Returns everything, with every order and the evidence. */
    static String whole(Model model) {
        List<Object> parts = new ArrayList<>(List.of(
                saved(model, true),
                model.nodes().names(),
                model.sharedDomains().names(),
                model.propertyTypes().names(),
                model.properties().names(),
                model.engine().evidence().findings()));
        model.nodes()
                .forEach(node -> parts.add(
                        node.children().names() + "" + node.properties().names()));
        return parts.toString();
    }

    private static Map<String, String> values(Properties properties) {
        Map<String, String> values = new TreeMap<>();
        properties.names().forEach(name -> values.put(name, Arrays.deepToString(new Object[] {properties.get(name)})));
        return values;
    }

    private static String table(Dist dist) {
        List<Object> parts = new ArrayList<>(List.of(dist.type(), Arrays.deepToString(dist.values())));
        if (dist.type().equals(DistType.SPARSE)) {
            dist.node().states().forEach(state -> parts.add(dist.defaultValue(state)));
            dist.indexes().forEach(row -> parts.add(dist.usesDefault(Key.of(row))));
        }
        return parts.toString();
    }
}
