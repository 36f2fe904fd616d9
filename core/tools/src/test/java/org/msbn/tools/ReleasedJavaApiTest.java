package org.msbn.tools;

import org.msbn.testing.releases.JavaApiGuard;
import org.msbn.tools.cases.CaseFiles;

class ReleasedJavaApiTest extends JavaApiGuard {
    ReleasedJavaApiTest() {
        super("tools", CaseFiles.class);
    }
}
