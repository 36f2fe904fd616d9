package org.msbn.tools.pictures;

import java.util.List;

/**
 * Where the parts of a diagram go.
 *
 * @param corners the top left corner of each card
 * @param routes for each arc, its bends from the parent's edge to the child's
 */
record Layout(double width, double height, List<Point> corners, List<List<Point>> routes) {}
