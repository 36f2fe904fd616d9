package org.msbn.tools.pictures;

/** A place in a picture, in pixels from its top left corner. */
record Point(double x, double y) {
    double distanceTo(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** Returns the point that lies this fraction of the way to the other. */
    Point towards(Point other, double fraction) {
        return new Point(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
    }
}
