package org.msbn.model;

/** A position in a collection. */
record IndexKey(int index) implements Key {}
