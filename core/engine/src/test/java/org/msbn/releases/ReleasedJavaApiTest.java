package org.msbn.releases;

import org.msbn.MsbnException;
import org.msbn.testing.releases.JavaApiGuard;

class ReleasedJavaApiTest extends JavaApiGuard {
    ReleasedJavaApiTest() {
        super("engine", MsbnException.class);
    }
}
