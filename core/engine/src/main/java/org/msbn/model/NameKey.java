package org.msbn.model;

/** A name in a collection. */
record NameKey(String name) implements Key {}
