package org.msbn.clients.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guard of the type library, on a small listing that each case edits. */
class TypeLibrarySurfaceTest {
    private static final String RELEASED = """
            library Lib {1} 1.1

            enum Kinds {2}
              small = 0

            interface IBox {3} dual
              extends IDispatch
              slot 7 id 1 method HRESULT Add(BSTR Name, optional long Size = 2)

            interface IBox2 {4} dual
              extends IBox
              slot 8 id 101 method HRESULT Clear()

            dispinterface Events {5}
              extends IDispatch
              id 1 method void Added()

            coclass Box {6} creatable
              default implements IBox
              default source implements Events
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.1               | 1.0                                  | serves version 1.1
            1.1               | 2.1                                  | serves version 1.0
            small = 0         | small = 1                            | lost: small = 0
            IBox {3}          | IBox {9}                             | interface IBox {3} dual is gone
            slot 7            | slot 9                               | lost: slot 7
            id 101            | id 102                               | lost: slot 8 id 101
            BSTR Name         | BSTR Title                           | BSTR Name
            optional long     | long                                 | optional long
            Size = 2          | Size = 3                             | Size = 2
            Clear()           | Clear(); slot 9 id 102 method Fill() | IBox2 {4} dual has lost: has no more
            Added()           | Added(); id 2 method void Gone()     | Events {5} has lost: has no more
            implements IBox   | implements IBox2                     | lost: implements IBox
            implements IBox   | implements IOther; implements IBox   | lost: default implements IBox
            creatable         | hidden                               | coclass Box {6} creatable is gone
            """)
    void aBreakIsNamed(String before, String after, String message) {
        assertThat(breaksOf(before, after)).anyMatch(line -> line.contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.1             | 1.2
            small = 0       | small = 0; large = 1
            Clear()         | Clear();;interface IBox3 {7} dual; extends IBox2; slot 9 id 102 method HRESULT Fill()
            implements IBox | implements IBox; implements IBox2
            implements IBox | implements IBox2; implements IBox
            """)
    void anAdditionPasses(String before, String after) {
        assertThat(breaksOf(before, after)).isEmpty();
    }

    /** A semicolon stands for a line break. */
    private static List<String> breaksOf(String before, String after) {
        assertThat(RELEASED).containsOnlyOnce(before);
        return TypeLibrarySurface.of(RELEASED.replace(before, after.replace(';', '\n')))
                .breaksOf(TypeLibrarySurface.of(RELEASED));
    }
}
