package org.msbn.tools.pictures;

import java.util.List;

/** The few shapes that pictures are made of. Colours are {@code 0xRRGGBB}. */
interface Canvas {
    /** Which point of a line of text is given. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** Draws shapes that belong together, with the text that a viewer may show for them. */
    void group(String label, Runnable shapes);

    void rectangle(Point corner, double width, double height, double radius, int colour);

    void polygon(List<Point> corners, int colour);

    /** Draws quadratic curves: the first point, then a control point and an end for each. */
    void curve(List<Point> points, double thickness, int colour);

    /** Draws one line of text, with {@code at} on its baseline. */
    void text(String text, Point at, Anchor anchor, TextStyle style, int colour);
}
