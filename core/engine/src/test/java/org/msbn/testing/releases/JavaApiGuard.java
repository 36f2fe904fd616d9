package org.msbn.testing.releases;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds one library to the Java signatures of every release. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class JavaApiGuard {
    private final String file;
    private final Class<?> member;

    /** Takes the library's short name and any class of it. */
    protected JavaApiGuard(String library, Class<?> member) {
        file = "java-" + library + ".txt";
        this.member = member;
    }

    @BeforeAll
    void recordIfAsked() throws IOException {
        Releases.recordIfAsked(release -> JavaApi.declared(member).write(release.resolve(file)));
    }

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void everyReleasedSignatureIsKept(Path release) throws IOException {
        Releases.assertKept(release.resolve(file), JavaApi.offered(member));
    }
}
