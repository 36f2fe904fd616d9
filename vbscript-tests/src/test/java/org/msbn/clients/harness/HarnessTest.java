package org.msbn.clients.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The other tests are worth only as much as the harness's power to tell widths apart and to see failures. */
class HarnessTest {
    @ParameterizedTest
    @EnumSource
    void scriptsRunAtTheWidthAskedFor(Bits bits) {
        Outcome outcome = Wine.installed().script(bits, """
                Set shell = CreateObject("WScript.Shell")
                WScript.Echo shell.ExpandEnvironmentStrings("%PROCESSOR_ARCHITECTURE%")
                WScript.Echo WScript.Arguments(0)
                """, "two words");
        assertThat(outcome.succeeded().lines()).containsExactly(bits == Bits.X64 ? "AMD64" : "x86", "two words");
    }

    @Test
    void anUnhandledErrorFailsTheScript() {
        Outcome outcome = Wine.installed().script(Bits.X64, "WScript.Echo \"before\"\nErr.Raise 5\n");
        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.lines()).startsWith("before");
    }

    @Test
    void thePrefixWasBootedOnce() {
        assertThat(Wine.installed().processes("services.exe")).hasSize(1);
    }

    @Test
    void aScriptThatHangsIsEnded() {
        Wine impatient = Wine.installed().within(Duration.ofSeconds(1));
        assertThatThrownBy(() -> impatient.script(Bits.X64, "Do : Loop\n")).hasMessageContaining("did not end");
    }

    @ParameterizedTest
    @EnumSource
    void theEventRecorderCanBeCreated(Bits bits) {
        EventRecorder.register(bits);
        Outcome outcome = Wine.installed()
                .script(bits, "WScript.Echo \"[\" & CreateObject(\"Conformance.EventRecorder\").Take & \"]\"\n");
        assertThat(outcome.succeeded().lines()).containsExactly("[]");
    }
}
