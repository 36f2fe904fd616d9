package org.msbn.factor.order;

import java.util.Arrays;

/** A binary heap of vertices, least key first, in which a key can change. */
public final class VertexQueue {
    private final int[] heap;
    private final int[] position;
    private final double[] keys;
    private int size;

    public VertexQueue(int vertices) {
        heap = new int[vertices];
        position = new int[vertices];
        keys = new double[vertices];
        Arrays.fill(position, -1);
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Adds the vertex, or changes its key. */
    public void put(int v, double key) {
        keys[v] = key;
        settle(v, position[v] < 0 ? size++ : position[v]);
    }

    public int removeLeast() {
        int least = heap[0];
        if (--size > 0) {
            settle(heap[size], 0);
        }
        position[least] = -1;
        return least;
    }

    private void settle(int v, int start) {
        double key = keys[v];
        int at = start;
        while (at > 0 && key < keys[heap[(at - 1) / 2]]) {
            place(heap[(at - 1) / 2], at);
            at = (at - 1) / 2;
        }
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && keys[heap[child + 1]] < keys[heap[child]]) {
                child++;
            }
            if (key <= keys[heap[child]]) {
                break;
            }
            place(heap[child], at);
            at = child;
        }
        place(v, at);
    }

    private void place(int v, int at) {
        heap[at] = v;
        position[v] = at;
    }
}
