package org.msbn.typelib.meta;

import java.util.List;
import java.util.UUID;

/**
 * A type library. Thread-safe.
 *
 * @param name the name that clients qualify its types with
 * @param id the library id
 * @param major the major version
 * @param minor the minor version
 * @param interfaces its dual interfaces and interfaces of events; a base comes before those that extend it
 * @param classes its classes
 */
public record Library(
        String name, UUID id, int major, int minor, List<ComInterface> interfaces, List<ComClass> classes) {}
