package org.msbn.model;

/** An object that no collection holds. */
enum ForeignKey implements Key {
    /** As the state of an entry, it removes the entry. */
    NOTHING,
    OTHER
}
