package org.msbn.tools.doctor;

import java.io.IOException;
import java.util.Optional;

/** What the doctor asks of the system. */
interface Windows {
    /** Whose part of the registry. */
    enum Hive {
        USER,
        MACHINE
    }

    /** Returns a text, or a number in decimal, as programs of that many bits see it. No name means the default value. */
    Optional<String> registryValue(Hive hive, int bits, String key, String name);

    /**
     * Runs probe.vbs in a host of that many bits, and returns its answer: OK, or what went wrong.
     *
     * @throws IOException if the system does not run scripts
     */
    String probe(int bits) throws IOException;
}
