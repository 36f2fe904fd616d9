package org.msbn.typelib.meta;

import java.util.List;

/**
 * One function of an interface. The get and the put of a property are two members with one name and id. Thread-safe.
 *
 * @param name the COM name
 * @param id the dispatch id
 * @param slot the position in the vtable, or of an event in its interface
 * @param kind how it is invoked
 * @param parameters the parameters, without the pointer for the result; the value of a put is the last
 * @param result the type of the result
 * @param aliases further names for late-bound clients
 */
public record Member(
        String name, int id, int slot, Kind kind, List<Parameter> parameters, Type result, List<String> aliases) {
    /** How a member is invoked. */
    public enum Kind {
        /** A method or an event. */
        METHOD,
        /** Reading a property. */
        GET,
        /** Assigning a value to a property. */
        PUT,
        /** Assigning an object to a property. */
        PUT_REF;

        /** Returns whether the last parameter is a value to assign. */
        public boolean assigns() {
            return this == PUT || this == PUT_REF;
        }
    }
}
