package org.msbn.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells whether a new arc would make a cycle, without walking the whole graph. Each node has a {@linkplain Node#rank
 * rank} above those of its parents, so an arc towards a higher rank is safe. For any other, two searches take turns, down
 * from the child and up from the parent, among the ranks between the two. The first to end has found the fewer nodes,
 * and these are ranked anew.
 */
final class ArcOrder {
    private final List<Node> nodes;
    private boolean stale;

    /** @param nodes all nodes of the model, as they come and go */
    ArcOrder(List<Node> nodes) {
        this.nodes = nodes;
    }

    /** Follows a new arc, which {@link #admits} has not seen if it comes from a file. */
    void arcAdded(Node parent, Node child) {
        stale |= parent.rank >= child.rank;
    }

    /** Tells whether the arc would leave the graph without a cycle, and if so ranks the child above the parent. */
    boolean admits(Node parent, Node child) {
        if (parent == child) {
            return false;
        }
        while (stale || parent.rank >= child.rank) {
            if (stale) {
                rankAll();
                continue;
            }
            Search search = firstToEnd(new Search(child, parent, 1), new Search(parent, child, -1));
            if (search.found.contains(search.goal)) {
                return false;
            }
            search.movePastGoal();
        }
        return true;
    }

    private static Search firstToEnd(Search down, Search up) {
        while (down.step()) {
            if (!up.step()) {
                return up;
            }
        }
        return down;
    }

    private void rankAll() {
        Map<Node, Integer> parentsRanked = new HashMap<>();
        Deque<Node> ready = new ArrayDeque<>();
        nodes.stream().filter(node -> node.parents.list.isEmpty()).forEach(ready::add);
        for (int rank = 0; !ready.isEmpty(); rank++) {
            Node node = ready.remove();
            node.rank = rank;
            for (Node child : node.children.list) {
                if (parentsRanked.merge(child, 1, Integer::sum) == child.parents.count()) {
                    ready.add(child);
                }
            }
        }
        stale = false;
    }

    /** A walk along the arcs, or against them, that goes no further than the rank of its goal. */
    private final class Search {
        final Node goal;
        final Set<Node> found = new HashSet<>();
        /** 1 along the arcs, and -1 against them. */
        private final int direction;

        private final Deque<Node> unvisited = new ArrayDeque<>();
        private Iterator<Node> neighbours = Collections.emptyIterator();
        private double nearestPastGoal = Double.POSITIVE_INFINITY;

        Search(Node start, Node goal, int direction) {
            this.goal = goal;
            this.direction = direction;
            found.add(start);
            unvisited.add(start);
        }

        /** Returns a rank as a place that rises in the direction of this search. */
        private double place(Node node) {
            return direction * node.rank;
        }

        /** Follows one arc at most, so that a hub cannot hold up the other search. Returns false at the end. */
        boolean step() {
            if (neighbours.hasNext()) {
                Node node = neighbours.next();
                if (place(node) > place(goal)) {
                    nearestPastGoal = Math.min(nearestPastGoal, place(node));
                } else if (found.add(node)) {
                    unvisited.add(node);
                }
                return node != goal;
            }
            Node next = unvisited.poll();
            if (next != null) {
                neighbours = (direction > 0 ? next.children.list : next.parents.list).iterator();
            }
            return next != null;
        }

        /** Puts the nodes found, in their order, between the goal and whatever they lead to beyond it. */
        void movePastGoal() {
            List<Node> moved = new ArrayList<>(found);
            moved.sort(Comparator.comparingDouble(this::place));
            double place = place(goal);
            double spacing = Math.min(1, (nearestPastGoal - place) / (moved.size() + 1));
            for (Node node : moved) {
                double next = place + spacing;
                // A gap that has been split many times has no doubles left.
                stale |= next <= place || next >= nearestPastGoal;
                node.rank = direction * next;
                place = next;
            }
        }
    }
}
