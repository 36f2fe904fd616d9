package org.msbn.model;

import static org.msbn.internal.Messages.quote;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.internal.Identifiers;
import org.msbn.network.Variable;

/** The nodes of a model. Their names are identifiers, unless they came from a file, and case counts. Not thread-safe. */
public final class ModelNodes extends NamedCollection<Node> {
    final ArcOrder arcOrder = new ArcOrder(items);
    private final Model model;

    ModelNodes(Model model) {
        super(Node.class, "node", false);
        this.model = model;
    }

    /** Returns the model. */
    public Model model() {
        return ifAlive(model);
    }

    /** Adds a node with those states, no parents and no table. An empty name gives {@code NewNode_n}. */
    public Node add(String name, String... states) {
        if (states.length > 0) {
            Variable checked = Variable.of(name, states);
            if (checked.states().contains("")) {
                throw new MsbnException(ErrorCode.INVALID_ARGUMENT, "A state of " + quote(name) + " has no name.");
            }
        }
        Node node = add(NodeTemplate.named(name));
        for (String state : states) {
            node.states().add(state);
        }
        return node;
    }

    /** Adds a node that takes its parts from others. */
    public Node add(NodeTemplate template) {
        return begin(
                        Call.MODEL_NODES_ADD,
                        template.name(),
                        template.description(),
                        template.states(),
                        template.parents(),
                        template.dist(),
                        template.properties(),
                        template.x(),
                        template.y())
                .get(() -> create(checkedName(template.name()), template));
    }

    /** Returns the name, or a generated one if it is empty. */
    String checkedName(String name) {
        String chosen = orGenerated(name, "NewNode", model::hasPartNamed);
        NewNames.checkIdentifier(chosen, "node");
        return chosen;
    }

    Node create(String name, NodeTemplate template) {
        Node node = new Node(model, name);
        model.restructure(
                () -> {
                    checkNameFree(name, null, ErrorCode.NAME_TAKEN);
                    model.checkNoOtherKindNamed(name, this, ErrorCode.NAME_CLASH);
                    Limit.NODES.check(count() + 1, model::subject);
                    checkParts(node, template);
                },
                () -> append(node));
        model.fire(listener -> listener.nodeAdded(node));
        node.describe(template.description());
        if (template.states() != null) {
            node.takeStates(template.states());
        }
        if (template.parents() != null) {
            node.parents.take(template.parents());
        }
        if (template.dist() != null) {
            node.takeDist(template.dist());
        }
        if (template.properties() != null) {
            node.properties.take(template.properties());
        }
        node.placeX(template.x());
        node.placeY(template.y());
        return node;
    }

    /** Refuses now what a setter would refuse once the node was half added. */
    private static void checkParts(Node node, NodeTemplate template) {
        int stateCount = template.states() == null
                ? 0
                : node.states.namesToTake(template.states()).size();
        List<Node> parents = template.parents() == null ? List.of() : node.parents.parentsToTake(template.parents());
        if (template.dist() != null) {
            TableEdits.refitted(template.dist().table(), ParentNodes.sizesOf(parents), stateCount, node);
        }
        if (template.properties() != null) {
            node.properties.valuesToTake(template.properties());
        }
    }

    /** Removes a node and its arcs. Its children keep the rows for its first state. */
    @Override
    public void remove(Key key) {
        removeKeeping(resolve(key), null);
    }

    /** Removes a node and its arcs. Its children keep the rows for that state of it. */
    public void remove(Key key, Key keptState) {
        Node node = resolve(key);
        removeKeeping(node, node.states.resolve(keptState));
    }

    private void removeKeeping(Node node, @Nullable State keptState) {
        begin(Call.MODEL_NODES_REMOVE, node, keptState).run(() -> {
            node.checkAlive();
            for (Node child : node.children.list) {
                child.parents.checkRemoval(node, keptState);
            }
            model.engine.unready();
            strip(node, keptState);
            model.fire(listener -> listener.nodeRemoving(node));
            model.restructure(() -> checkStripped(node), () -> {
                detach(node);
                node.removed = true;
            });
        });
    }

    private void strip(Node node, @Nullable State keptState) {
        node.formula = null;
        for (Node child : List.copyOf(node.children.list)) {
            child.parents.unlink(node, keptState);
        }
        node.dropDist();
        node.parents.unlinkAll();
        model.engine.evidence.retract(node);
        node.properties.dropAll();
        node.takeStates(null);
    }

    private static void checkStripped(Node node) {
        node.checkAlive();
        if (node.parents.count() + node.children.count() + node.states.count() > 0) {
            throw Model.changedByListener(node);
        }
    }

    /** Returns an identifier that resembles the text and that no node has. It adds no node. */
    public String legalNodeName(String text) {
        checkAlive();
        String name = Identifiers.legalNodeName(text);
        return hasName(name) ? free(new NewNames.Series(name + "_", BigInteger.TWO, ""), this::hasName) : name;
    }

    @Override
    void replaceAll(Collection<Node> members) {
        super.replaceAll(members);
        members.forEach(node -> node.states.addUser(node));
    }

    @Override
    public boolean isRemoved() {
        return model.isRemoved();
    }

    @Override
    void runSetSize(int size, Runnable work) {
        begin(Call.MODEL_NODES_PUT_COUNT, size).run(work);
    }

    @Override
    String nameOf(Node node) {
        return node.name;
    }

    @Override
    ModelObject holder() {
        return model;
    }

    @Override
    String subject() {
        return "The collection of nodes of " + model.mention();
    }

    @Override
    CallLog log() {
        return model.log();
    }
}
