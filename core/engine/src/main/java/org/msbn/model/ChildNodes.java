package org.msbn.model;

import java.util.ArrayList;
import java.util.List;

/** A node's children, in the order in which the arcs were made. Read-only, and walked by index. Not thread-safe. */
public final class ChildNodes extends KeyedCollection<Node, Node> {
    final List<Node> list = new ArrayList<>();
    private final Node node;

    ChildNodes(Node node) {
        super(Node.class, "child");
        this.node = node;
    }

    /** Returns the node whose children these are. */
    public Node node() {
        return ifAlive(node);
    }

    /** Returns the model. */
    public Model model() {
        return node.model();
    }

    @Override
    public boolean isRemoved() {
        return node.isRemoved();
    }

    @Override
    int count() {
        return list.size();
    }

    @Override
    Node keyAt(int index) {
        return list.get(index);
    }

    @Override
    Node itemAt(int index) {
        return list.get(index);
    }

    /** A hub may have thousands of children, and objects compare far faster than names. */
    @Override
    int positionOfName(String name) {
        int index = node.model.nodes.positionOfName(name);
        return index < 0 ? -1 : list.indexOf(node.model.nodes.keyAt(index));
    }

    @Override
    String nameOf(Node child) {
        return child.name;
    }

    @Override
    ModelObject holder() {
        return node;
    }

    @Override
    String subject() {
        return "The collection of children of " + node.mention();
    }

    @Override
    CallLog log() {
        return node.log();
    }
}
