package org.msbn.typelib.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Events;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.TypeLibrary;
import org.msbn.typelib.meta.Flag;
import org.msbn.typelib.meta.Member;
import org.msbn.typelib.msbn3.Msbn3;

class GenerateTest {
    private static final String ID = "00000000-0000-0000-0000-000000000001";

    private final Declarations msbn3 = new Declarations(Msbn3.class);

    @Test
    void theReferencePageIsCurrent() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("msbn.root"), "docs", "com-reference.md"));

        assertThat(page)
                .as(
                        "update it with: java -cp typelib/target/classes %s reference docs/com-reference.md",
                        Generate.class.getName())
                .isEqualTo(Generate.reference(msbn3, page));
    }

    @Test
    void everyMemberButAPutHasHelp() {
        assertThat(msbn3.interfaces().stream().flatMap(type -> type.ownMembers().stream()))
                .filteredOn(declared -> !declared.member().kind().assigns())
                .allSatisfy(declared -> assertThat(declared.help()).endsWith("."));
    }

    @Test
    void anIdStandsForOneNameThroughoutAnInterfaceAndItsBase() {
        for (DeclaredInterface type : msbn3.interfaces()) {
            for (Member member : type.members()) {
                assertThat(type.members())
                        .filteredOn(other -> other.id() == member.id())
                        .extracting(Member::name)
                        .as(type.name())
                        .containsOnly(member.name());
            }
        }
    }

    @Dual(guid = ID, help = "")
    interface IRespelling {
        @Get(slot = 7, id = 1, help = "")
        String getNode();

        @Call(slot = 8, id = 2, help = "")
        void remove(Object node);
    }

    @TypeLibrary(
            name = "Lib",
            guid = ID,
            major = 1,
            minor = 0,
            help = "",
            types = IRespelling.class,
            classes = {})
    interface Respelling {}

    @Test
    void aSecondSpellingOfANameIsRefused() {
        assertThatThrownBy(() -> IdlWriter.write(new Declarations(Respelling.class)))
                .hasMessageContaining("both Node and node");
    }

    @Dual(guid = ID, help = "")
    interface IGap {
        @Call(slot = 8, id = 1, help = "")
        void run();
    }

    @TypeLibrary(
            name = "Lib",
            guid = ID,
            major = 1,
            minor = 0,
            help = "",
            types = IGap.class,
            classes = {})
    interface Gap {}

    @Test
    void aGapInTheVtableIsRefused() {
        assertThatThrownBy(() -> IdlWriter.write(new Declarations(Gap.class)))
                .hasMessageContaining("run() should be in slot 7");
    }

    @Events(name = "_Questions", guid = ID, help = "")
    interface Questions {
        @Call(slot = 0, id = 1, help = "")
        void ask(double Fraction, Flag Cancel);
    }

    @TypeLibrary(
            name = "Lib",
            guid = ID,
            major = 1,
            minor = 0,
            help = "",
            types = Questions.class,
            classes = {})
    interface Asking {}

    @Test
    void aFlagIsAReferenceThatScriptsCanAssignTo() {
        assertThat(IdlWriter.write(new Declarations(Asking.class)))
                .contains("void Ask([in] double Fraction, [in, out] VARIANT* Cancel);");
    }
}
