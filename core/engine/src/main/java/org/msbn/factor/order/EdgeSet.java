package org.msbn.factor.order;

/** The edges of an undirected graph: a bit matrix while that is small, else a hash table. */
final class EdgeSet {
    private static final int LARGEST_MATRIX = 2048;

    private final int vertices;
    private long[] words;
    private int hashed;

    EdgeSet(int vertices) {
        this.vertices = vertices;
        words = new long[vertices <= LARGEST_MATRIX ? vertices * vertices / Long.SIZE + 1 : 1 << 14];
    }

    boolean contains(int a, int b) {
        if (vertices > LARGEST_MATRIX) {
            return words[slot(key(a, b))] != 0;
        }
        int bit = a * vertices + b;
        return (words[bit >>> 6] & (1L << bit)) != 0;
    }

    /** Adds a new edge between two different vertices. */
    void add(int a, int b) {
        if (vertices <= LARGEST_MATRIX) {
            setBit(a * vertices + b);
            setBit(b * vertices + a);
            return;
        }
        if (++hashed > words.length / 2) {
            long[] keys = words;
            words = new long[2 * keys.length];
            for (long key : keys) {
                if (key != 0) {
                    words[slot(key)] = key;
                }
            }
        }
        words[slot(key(a, b))] = key(a, b);
    }

    private void setBit(int bit) {
        words[bit >>> 6] |= 1L << bit;
    }

    private static long key(int a, int b) {
        return ((long) Math.min(a, b) << Integer.SIZE) | Math.max(a, b);
    }

    private int slot(long key) {
        int mask = words.length - 1;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (words[slot] != 0 && words[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
