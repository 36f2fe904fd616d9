package org.msbn.tools.pictures;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.msbn.Limit;

/** Places causes before their effects, with few crossings, by ELK's layered algorithm. */
final class LayeredLayout {
    /** Up to this many nodes and arc segments, the slow and tidy strategies take a few seconds at most. */
    private static final int CAREFUL_UP_TO = 2000;
    /** Wider than this, a picture is too small to read on a page, and is tried from left to right as well. */
    private static final double PAGE_WIDTH = 1100;

    private static final double PAGE_SHAPE = 4.0 / 3;
    private static final double MARGIN = 16;

    private static boolean elkStarted;

    private LayeredLayout() {}

    /** Lays the diagram out from the top down. */
    static Layout downwards(Diagram diagram) {
        return onOwnThread(diagram, Direction.DOWN);
    }

    /** Lays the diagram out from the top down, or from left to right if that suits a page better. */
    static Layout forPage(Diagram diagram) {
        Layout down = downwards(diagram);
        if (down.width() <= PAGE_WIDTH || down.width() <= down.height() * PAGE_SHAPE) {
            return down;
        }
        Layout across = onOwnThread(diagram, Direction.RIGHT);
        return pageWidth(across) < pageWidth(down) ? across : down;
    }

    /** Returns the width of the smallest page that holds the layout. */
    private static double pageWidth(Layout layout) {
        return Math.max(layout.width(), layout.height() * PAGE_SHAPE);
    }

    private static Layout onOwnThread(Diagram diagram, Direction direction) {
        long parts = diagram.cards().size() + Segments.of(diagram);
        Limit.PICTURE_PARTS.check((double) parts, () -> "The picture");
        return LayoutThread.run(monitor -> run(diagram, direction, parts <= CAREFUL_UP_TO, monitor));
    }

    /** This takes a second, so it belongs on the layout's thread, which the caller can leave. */
    private static synchronized void startElk() {
        if (!elkStarted) {
            // Registered by name, since a host's thread has no context class loader for ELK's own search to use.
            LayoutMetaDataService.getInstance(LayeredLayout.class.getClassLoader())
                    .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
            elkStarted = true;
        }
    }

    private static Layout run(Diagram diagram, Direction direction, boolean careful, IElkProgressMonitor monitor) {
        startElk();
        ElkNode graph = graph(direction, careful);
        List<ElkNode> nodes = new ArrayList<>();
        for (Card card : diagram.cards()) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(card.width(), card.height());
            nodes.add(node);
        }
        List<ElkEdge> edges = diagram.arcs().stream()
                .map(arc -> ElkGraphUtil.createSimpleEdge(nodes.get(arc.parent()), nodes.get(arc.child())))
                .toList();
        new LayeredLayoutProvider().layout(graph, monitor);
        return new Layout(
                Math.ceil(Math.max(graph.getWidth(), 2 * MARGIN)),
                Math.ceil(Math.max(graph.getHeight(), 2 * MARGIN)),
                nodes.stream().map(node -> new Point(node.getX(), node.getY())).toList(),
                edges.stream().map(edge -> route(edge.getSections().get(0))).toList());
    }

    private static ElkNode graph(Direction direction, boolean careful) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, direction);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(MARGIN));
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 20.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 44.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 14.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 8.0);
        // Against the spacing of layers, this sets how much a gap grows to keep its steepest arcs apart.
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, direction == Direction.DOWN ? 12.0 : 28.0);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 32.0);
        graph.setProperty(LayeredOptions.THOROUGHNESS, careful ? 20 : 1);
        if (careful) {
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
            graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_ACTIVATION_THRESHOLD, 0);
        } else {
            graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
        }
        return graph;
    }

    private static List<Point> route(ElkEdgeSection section) {
        List<Point> points = new ArrayList<>();
        points.add(new Point(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), section.getEndY()));
        return points;
    }
}
