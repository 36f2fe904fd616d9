package org.msbn.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.testing.releases.JavaApi;
import org.msbn.testing.releases.Surface;

/** The guard of Java signatures, on a small library that each case edits and compiles. */
@Tag("slow")
class JavaApiTest {
    /** The module's descriptor is the first line. */
    private static final String LIBRARY = """
            module library { exports api; }
            package api;
            import java.util.List;
            public final class Api {
                public static final int SIZE = 3;
                public enum Kind { SMALL, LARGE }
                public interface Listener { void heard(String word); default void ended() {} }
                public sealed interface Shape permits Dot { int area(); }
                public record Dot(int area) implements Shape {}
                public abstract static class Task { protected Task() {} protected void stop() {} }
                static class Base<T> { public T first() { return null; } }
                public static final class Box extends Base<String> implements Cloneable {
                    public Box(int size) {}
                    public List<String> names(int... indexes) { return null; }
                    public String last() { return null; }
                }
            }
            """;

    @TempDir
    static Path folder;

    private static Path recorded;

    @BeforeAll
    static void recordTheLibrary() throws Exception {
        recorded = folder.resolve("recorded.txt");
        try (URLClassLoader loader = compile(LIBRARY)) {
            JavaApi.declared(loader.loadClass("api.Api")).write(recorded);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            exports api;           | exports api to java.xml;                   | api.Api is gone
            module library         | module other                               | module library is gone
            public enum Kind       | enum Kind                                  | api.Api$Kind is gone
            SMALL, LARGE           | SMALL                                      | lost: static api.Api$Kind LARGE
            SIZE = 3               | SIZE = 4                                   | lost: static int SIZE = 3
            public String last     | String last                                | lost: String last()
            public String last     | public static String last                  | lost: String last()
            last() {               | last() throws Exception {                  | lost: String last()
            Box(int size)          | Box(long size)                             | lost: new(int)
            List<String> names     | List<Object> names                         | names(int...)
            int... indexes         | int[] indexes                              | names(int...)
            Base<String>           | Base<Integer>                              | lost: String first()
            implements Cloneable   | ""                                         | lost: is a Cloneable
            (String word);         | (String word); void began();               | now requires void began()
            void ended() {}        | void ended() {} void began();              | now requires void began()
            interface Listener     | interface Listener extends Runnable        | now requires void run()
            default void ended() {}| void ended();                              | now requires void ended()
            protected Task() {}    | protected Task() {} abstract void go();    | now requires void go()
            protected void stop    | protected final void stop                  | lost: can override stop()
            protected Task()       | private Task()                             | subtype of api.Api$Task is gone
            """)
    void aBreakIsNamed(String before, String after, String message) throws Exception {
        assertThat(breaksOf(edit(LIBRARY, before, after))).anyMatch(line -> line.contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SMALL, LARGE             | SMALL, MIDDLING, LARGE
            public enum Kind         | public interface Fresh { void run(); } public enum Kind
            public Box(int size) {}  | public Box(int size) {} public Box() {} public void clear() {}
            void ended() {}          | void ended() {} default void began() {}
            void heard(String word); | default void heard(String text) {}
            { int area(); }          | { int area(); int hashCode(); }
            Base<T> { public T       | Base<E> { public E
            """)
    void anAdditionOrARenamedVariablePasses(String before, String after) throws Exception {
        assertThat(breaksOf(edit(LIBRARY, before, after))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"String, 0", "T, 1"})
    void aMethodMayMoveToASuperclassIfItLinksAsBefore(String returned, int breaks) throws Exception {
        String without = edit(LIBRARY, "public String last() { return null; }", "");
        String moved = edit(without, "Base<T> {", "Base<T> { public " + returned + " last() { return null; }");
        assertThat(breaksOf(moved)).hasSize(breaks);
    }

    private static String edit(String source, String before, String after) {
        assertThat(source).containsOnlyOnce(before);
        return source.replace(before, after);
    }

    private static List<String> breaksOf(String source) throws Exception {
        try (URLClassLoader loader = compile(source)) {
            return JavaApi.offered(loader.loadClass("api.Api")).breaksOf(Surface.read(recorded));
        }
    }

    private static URLClassLoader compile(String source) throws IOException {
        Path build = Files.createTempDirectory(folder, "build");
        String[] parts = source.split("\n", 2);
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-cp", build.toString(), "-d", build.toString()));
        arguments.add(
                Files.writeString(build.resolve("module-info.java"), parts[0]).toString());
        arguments.add(Files.writeString(build.resolve("Api.java"), parts[1]).toString());
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        assertThat(javac.run(System.out, System.err, arguments.toArray(String[]::new)))
                .isZero();
        return new URLClassLoader(new URL[] {build.toUri().toURL()}, null);
    }
}
