package org.msbn.spark;

import org.msbn.testing.releases.JavaApiGuard;

class ReleasedJavaApiTest extends JavaApiGuard {
    ReleasedJavaApiTest() {
        super("spark", NetworkModel.class);
    }
}
