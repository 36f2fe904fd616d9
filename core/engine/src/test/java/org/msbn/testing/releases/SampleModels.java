package org.msbn.testing.releases;

import java.io.IOException;
import java.io.InputStream;
import org.msbn.formats.Document;
import org.msbn.formats.Networks;

/** The models that each release is made to save. A new kind of content belongs in one of them. */
public final class SampleModels {
    private SampleModels() {}

    /** Returns a model that infers, with each kind of table and property, and with awkward names. */
    public static Document complete() throws IOException {
        return load("complete.dsc");
    }

    /** Returns a model that is still being edited, which only MSBN3's formats can hold. */
    public static Document incomplete() throws IOException {
        return load("incomplete.dsc");
    }

    private static Document load(String name) throws IOException {
        try (InputStream in = SampleModels.class.getResourceAsStream(name)) {
            return Networks.load(in, name).document();
        }
    }
}
