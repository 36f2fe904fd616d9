package org.msbn.clients.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msbn.clients.harness.Command;
import org.msbn.clients.harness.Outcome;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

/** The files of {@code ./dev dist}, signed with a certificate that is made for the test. */
class SigningTest {
    private static final String MAKE_CERTIFICATE = """
            openssl req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=Test -addext extendedKeyUsage=codeSigning \
                -keyout key.pem -out certificate.pem
            printf secret >password.txt
            openssl pkcs12 -export -inkey key.pem -in certificate.pem -passout file:password.txt -out test.pfx
            """;

    private final Wine wine = Wine.installed();

    @TempDir
    Path folder;

    @Test
    void everyProgramLibraryAndMsiIsSignedAndTheProductStillRuns() throws IOException {
        dev(MAKE_CERTIFICATE + "MSBN_SIGN_OPTIONS='-readpass password.txt' build_signed_packages \"$PWD/signed\"")
                .succeeded();
        dev("""
                unzip -q signed/portable.zip -d zip
                msiextract signed/machine.msi -C msi
                msiinfo extract signed/user.msi Binary.Actions >msi/actions.dll
                """).succeeded();

        for (String ours : List.of("signed/machine.msi", "signed/user.msi", "msi/actions.dll", "zip/msbn/msbn64.dll")) {
            dev("osslsigncode verify -CAfile certificate.pem -in " + ours).succeeded();
        }
        assertThat(Stream.concat(binariesIn("zip").stream(), binariesIn("msi").stream()))
                .hasSizeGreaterThan(40)
                .allMatch(SigningTest::hasSignature);
        assertThat(hasSignature(wine.home().resolve("msbn64.dll"))).isFalse();
        // The command starts only if every library has its listed size.
        wine.run(folder.resolve("zip/msbn/msbn.exe"), "--version").succeeded();
    }

    @Test
    void aWrongPasswordStopsTheBuild() {
        Outcome outcome =
                dev(MAKE_CERTIFICATE + "MSBN_SIGN_OPTIONS='-pass wrong' build_signed_packages \"$PWD/signed\"");
        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.output()).contains("could not be signed");
        assertThat(folder.resolve("signed/machine.msi")).doesNotExist();
    }

    private Outcome dev(String script) {
        Command command = wine.host().in(folder).within(Duration.ofMinutes(10));
        return Project.devShell(command.with("MSBN_CERTIFICATE", "test.pfx"), script);
    }

    private List<Path> binariesIn(String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(name))) {
            return files.filter(file -> file.toString().matches("(?i).*\\.(dll|exe)"))
                    .toList();
        }
    }

    /** Looks into the PE header, since verifying a maker's signature would fetch its revocation lists. */
    private static boolean hasSignature(Path binary) {
        return Command.PLAIN.run("x86_64-w64-mingw32-objdump", "-p", binary.toString()).succeeded().lines().stream()
                .anyMatch(line -> line.matches("Entry 4 \\w+ 0*[1-9a-f]\\w* Security Directory"));
    }
}
