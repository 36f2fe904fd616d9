package org.msbn;

/** Why a call failed. The numbers are MSBN3's, except for those from 0x0600 to 0x06FF, which are ours. Thread-safe. */
public enum ErrorCode {
    /** The error file cannot be created. */
    ERROR_FILE_UNWRITABLE(0x0400),
    /** A file is malformed, or holds what a discrete Bayesian network cannot. */
    MALFORMED_FILE(0x0402),
    /** A file cannot be written. */
    FILE_UNWRITABLE(0x0404),
    /** A collection's count was set to something other than 0. */
    COUNT_NOT_ZERO(0x0405),
    /** A key is neither an index, a name nor an object. */
    UNUSABLE_KEY(0x0407),
    /** There is no property value under that name. */
    NO_SUCH_PROPERTY(0x0409),
    /** A collection changed while it was being enumerated. */
    COLLECTION_CHANGED(0x040C),
    /** A key was not found, or an index is out of range. */
    NOT_FOUND(0x040D),
    /** The object has been removed from its model. */
    REMOVED(0x040E),
    /** The parents belong to another model. */
    FOREIGN_PARENTS(0x0410),
    /** The model name, parent, entry or domain name is there already. */
    DUPLICATE(0x0411),
    /** A DSC or XBN file has a node without a usable type, or a line break in a string. */
    UNSUPPORTED_CONTENT(0x0413),
    /** A node's new name is held by a shared domain or a property type. */
    NODE_NAME_CLASH(0x0415),
    /** The name is taken in this collection. */
    NAME_TAKEN(0x041E),
    /** A shared domain's new name is held by a node or a property type. */
    DOMAIN_NAME_CLASH(0x0420),
    /** The states belong to another model. */
    FOREIGN_STATES(0x0421),
    /** A position was given both as before and as after. */
    BEFORE_AND_AFTER(0x0424),
    /** Only a shared domain has a name. */
    PRIVATE_STATES_UNNAMED(0x0426),
    /** A probability was asked for with the state both in the assignment and beside it. */
    STATE_GIVEN_TWICE(0x043A),
    /** A probability was asked for with neither an assignment nor a state. */
    STATE_MISSING(0x043B),
    /** A probability was asked for without the states of the parents. */
    ASSIGNMENT_MISSING(0x043C),
    /** Two tables differ in their number of states. */
    STATE_COUNTS_DIFFER(0x0442),
    /** Two tables differ in their number of rows. */
    ROW_COUNTS_DIFFER(0x0443),
    /** The name must be an identifier. */
    NOT_AN_IDENTIFIER(0x0447),
    /** A new name is held by another kind of thing in the model. */
    NAME_CLASH(0x0452),
    /** A causally independent table has no defaults. */
    NO_DEFAULTS(0x048B),
    /** Table type 2 (graph) is not supported. */
    UNSUPPORTED_TABLE_TYPE(0x048C),
    /** There is no such table type. */
    UNKNOWN_TABLE_TYPE(0x048D),
    /** A table's row was asked for by name. */
    ROWS_HAVE_NO_NAMES(0x048E),
    /** The time cannot be negative. */
    NEGATIVE_TIME(0x048F),
    /** There is no such engine type. */
    UNKNOWN_ENGINE_TYPE(0x0490),
    /** There is no such kind of property. */
    UNKNOWN_PROPERTY_KIND(0x0491),
    /** The property has a value already. */
    PROPERTY_ALREADY_SET(0x0492),
    /** Enumeration names were given for a new property type of another kind. */
    NAMES_WITHOUT_ENUMERATION(0x0494),
    /** An enumerated property type cannot be an array. */
    ENUMERATED_ARRAY(0x0495),
    /** An enumerated property type needs names. */
    ENUMERATION_WITHOUT_NAMES(0x0496),
    /** The value does not suit the property type. */
    UNSUITABLE_VALUE(0x0497),
    /** The node cannot have that table. */
    TABLE_IMPOSSIBLE(0x049E),
    /** The node cannot be repaired. */
    NOT_REPAIRABLE(0x049F),
    /** The model has no nodes. */
    NO_NODES(0x04A5),
    /** Recommendations are switched off. */
    RECOMMENDATIONS_OFF(0x04AC),
    /** Enumeration names were put on a property type of another kind. */
    NOT_ENUMERATED(0x04B0),
    /** There is no such recommendations type. */
    UNKNOWN_RECOMMENDATIONS_TYPE(0x04B2),
    /** A load has no file name, given or remembered. */
    NO_FILE_TO_LOAD(0x04B3),
    /** A save has no file name, given or remembered. */
    NO_FILE_TO_SAVE(0x04B4),
    /** An argument has the wrong size or a value out of range. */
    INVALID_ARGUMENT(0x0600),
    /** A table of cases has an unusable header or cell. */
    BAD_CASES(0x0601),
    /** The findings have probability 0. */
    IMPOSSIBLE_EVIDENCE(0x0602),
    /** The request is past one of the {@link Limit}s. */
    LIMIT_EXCEEDED(0x0603),
    /** The caller cancelled the work. */
    CANCELLED(0x0604),
    /** Sampling found no estimate that is within the tolerance and can be trusted. */
    ESTIMATE_REFUSED(0x0605),
    /** The property type {@code MS_label} is not enumerated. */
    LABEL_NOT_ENUMERATED(0x2F15),
    /** A file has a row that its kind of table cannot hold. */
    BAD_TABLE_ROW(0x2F16),
    /** The arc would close a cycle. */
    CYCLE(0x2F1B),
    /** An informational node needs a cost, or a causally independent table would lose a parent at an abnormal state. */
    UNSUITABLE_MODEL(0x2F1F),
    /** No node is labelled as one to observe. */
    NOTHING_TO_OBSERVE(0x2F20),
    /** A fault has parents. */
    FAULT_HAS_PARENTS(0x2F21),
    /** A fault is observed abnormal. */
    FAULT_OBSERVED(0x2F22),
    /** Not exactly one problem node is observed abnormal. */
    NO_SINGLE_PROBLEM(0x2F23),
    /** The model has no service cost. */
    NO_SERVICE_COST(0x2F24),
    /** No node is labelled as a hypothesis. */
    NO_HYPOTHESIS(0x2F25),
    /** The compiled engine would be too large. */
    ENGINE_TOO_LARGE(0x2F27),
    /** Engine type 1 (dependency map) is not supported. */
    UNSUITED_TO_DEPENDENCY_MAP(0x2F2C),
    /** Engine type 2 (hidden Markov model) is not supported. */
    UNSUITED_TO_HMM(0x2F30),
    /** A node has no table. */
    NO_TABLE(0x2F34),
    /** The file is missing, or is a folder. */
    FILE_NOT_FOUND(0x2F35),
    /** No node is labelled as a fault. */
    NO_FAULT(0x2F39);

    private static final int INTERFACE_FAILURE = 0x80040000;

    private final int number;

    ErrorCode(int number) {
        this.number = number;
    }

    /** Returns the HRESULT that COM clients see as {@code Err.Number}. */
    public int hresult() {
        return INTERFACE_FAILURE | number;
    }
}
