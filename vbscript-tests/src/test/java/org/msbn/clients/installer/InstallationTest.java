package org.msbn.clients.installer;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.Command;
import org.msbn.clients.harness.NativeClient;
import org.msbn.clients.harness.Outcome;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.ScratchPrefix;
import org.msbn.clients.harness.Wine;

/** Installs, upgrades and removes the product in each way. After every test the registry must be as it was. */
class InstallationTest {
    private static final String AWKWARD = "Bayes #1 100% é Ж";
    private static final String PROGRAM_LIST = "\\CurrentVersion\\Uninstall\\";
    private static final String SERVER_CLASS = "\\Software\\Classes\\CLSID\\{28D465B4-E11A-11D0-8698-00A0C90DC825}";
    private static final String LIBRARY = "HKLM\\Software\\Classes\\TypeLib\\{28D465A6-E11A-11D0-8698-00A0C90DC825}";
    private static final String EXCEL = "HKCU\\Software\\Microsoft\\Office\\16.0\\Excel\\Options";
    private static final String ADD_IN = "\"OPEN1\"=\"/A \\\"MSBN.Functions\\\"\"";

    private static ScratchPrefix prefix;
    private static Wine wine;
    private static RegistrySnapshot before;

    @TempDir
    Path scratch;

    @BeforeAll
    static void makeMachineWithTheOriginal() throws IOException {
        prefix = new ScratchPrefix("installation");
        wine = prefix.wine();
        reg("import", Wine.windowsPath(Project.MODULE.resolve("src/test/resources/installer/before.reg")));
        // Wine's script host and file objects register their own type libraries on first use.
        for (Bits bits : Bits.values()) {
            wine.script(bits, "Set files = CreateObject(\"Scripting.FileSystemObject\")\n")
                    .succeeded();
        }
        before = RegistrySnapshot.of(wine);
        assertThat(before.with("msbn3.dll")).hasSize(2);
    }

    @AfterEach
    void nothingIsLeftAndTheOriginalIsBack() throws IOException {
        assertThat(RegistrySnapshot.of(wine).changesSince(before)).isEmpty();
    }

    @AfterAll
    static void deleteMachine() {
        if (prefix != null) {
            prefix.close();
        }
    }

    @Test
    void theMachineMsiInstallsUpgradesRepairsAndUninstallsInAnAwkwardFolder() throws IOException {
        Msi current = Msi.built("machine");
        Path home = drive().resolve(AWKWARD);
        current.install(wine, "/qn", "INSTALLDIR=C:\\" + AWKWARD).succeeded();
        RegistrySnapshot installed = RegistrySnapshot.of(wine);
        assertThat(installed.with("msbn3.dll")).hasSize(2).allMatch(line -> line.contains("\\Replaced"));
        assertThat(installed.with(ADD_IN)).hasSize(1);
        assertThat(installed.with("Manager\\Environment] \"PATH\""))
                .singleElement()
                .asString()
                .contains(";C:\\Bayes #1 100% ");
        assertWorks(home);

        Msi later = current.asVersion("99.0.0", scratch.resolve("later.msi"));
        later.install(wine, "/qn").succeeded();
        assertUpgraded(installed);
        assertThat(current.install(wine, "/qn").exitCode()).as("a downgrade").isNotZero();

        reg("delete", "HKLM" + SERVER_CLASS, "/f");
        Files.delete(home.resolve("msbn32.dll"));
        later.repair(wine).succeeded();
        assertWorks(home);

        later.uninstall(wine).succeeded();
        assertThat(home).doesNotExist();
    }

    @Test
    void theUserMsiTouchesOnlyTheUser() throws IOException {
        Msi current = Msi.built("user");
        current.install(wine, "EXCELADDIN=0").succeeded();
        RegistrySnapshot installed = RegistrySnapshot.of(wine);
        Path home =
                drive().resolve("users/" + System.getProperty("user.name") + "/AppData/Local/Programs/MSBN for Java");
        assertThat(home.resolve("msbn64.dll")).exists();
        assertOnlyTheUserChanged(installed);
        assertThat(installed.with(ADD_IN)).isEmpty();
        assertThat(installed.with("\\Environment] \"PATH\"=\"C:\\Tools;")).hasSize(1);

        Msi later = current.asVersion("99.0.0", scratch.resolve("later.msi"));
        later.install(wine, "/qn").succeeded();
        assertUpgraded(installed);
        assertUserKeysWork();

        later.uninstall(wine).succeeded();
        assertThat(home).doesNotExist();
    }

    @Test
    void aFailedInstallationIsRolledBack() throws IOException {
        // An action of ours that gets no data fails.
        Msi failing = Msi.built("machine")
                .asVersion(
                        "1.0.0",
                        scratch.resolve("failing.msi"),
                        "INSERT INTO `CustomAction` (`Action`, `Type`, `Source`, `Target`)"
                                + " VALUES ('Fail', 1025, 'Actions', 'SaveKeys')",
                        "INSERT INTO `InstallExecuteSequence` (`Action`, `Sequence`) VALUES ('Fail', 5100)");
        Outcome outcome = failing.install(wine, "/qn");
        assertThat(outcome.exitCode()).isNotZero();
        assertThat(outcome.output()).contains("\"Fail\"");
    }

    @Test
    void theMachineMsiRefusesAFolderThatHoldsOtherFiles() throws IOException {
        Path folder = Files.createDirectories(drive().resolve("Used"));
        Files.writeString(folder.resolve("notes.txt"), "someone's");
        Outcome outcome = Msi.built("machine").install(wine, "/qn", "INSTALLDIR=C:\\Used");
        assertThat(outcome.exitCode()).isNotZero();
        assertThat(outcome.output()).contains("\"CheckFolder\"");
        assertThat(folder.toFile().list()).containsExactly("notes.txt");
    }

    @ParameterizedTest
    @CsvSource({
        "INSTALLLEVEL=1,          amus;",
        "/qn,                     amus;ReallySuppress",
        "/qb,                     amus;ReallySuppress",
        "REBOOTPROMPT=S,          amus;ReallySuppress",
        "/qn REBOOT=Suppress,     amus;Suppress",
        "/qn REINSTALLMODE=ocmus, amus;ReallySuppress"
    })
    void aRestartIsSuppressedOnlyWhereNobodyIsAskedAndAllFilesAreReplaced(String options, String expected)
            throws IOException {
        // An action that writes down the two properties, and stops the installation before it changes anything.
        Path answer = scratch.resolve("answer.txt");
        String report = "C:\\windows\\system32\\cmd.exe /c echo [REINSTALLMODE];[REBOOT]>\"" + Wine.windowsPath(answer)
                + "\" & exit 1";
        Msi.built("machine")
                .asVersion(
                        "1.0.0",
                        scratch.resolve("reporting.msi"),
                        "INSERT INTO `CustomAction` (`Action`, `Type`, `Source`, `Target`)"
                                + " VALUES ('Report', 34, 'TARGETDIR', '%s')".formatted(report),
                        "INSERT INTO `InstallExecuteSequence` (`Action`, `Sequence`) VALUES ('Report', 1001)")
                .install(wine, options.split(" "));
        assertThat(Files.readString(answer).strip()).isEqualTo(expected);
    }

    @Test
    void theZipRegistersForTheMachineOrTheUserAndCanBeMoved() throws IOException {
        Path first = unzip("first");
        Path moved = unzip(AWKWARD + " zip");
        regsvr32(Bits.X86, first).succeeded();
        // As if the first folder held a release with an earlier type library.
        reg("add", LIBRARY + "\\1.0\\0\\win64", "/ve", "/d", "C:\\deleted\\msbn64.tlb", "/f");
        regsvr32(Bits.X64, moved).succeeded();
        regsvr32(Bits.X64, first, "/u").succeeded();
        assertWorks(moved);
        assertDoctorReadsDefendersRule(moved);
        regsvr32(Bits.X86, moved, "/u").succeeded();
        assertThat(RegistrySnapshot.of(wine).changesSince(before)).isEmpty();

        regsvr32(Bits.X64, moved, "/n", "/i:user").succeeded();
        RegistrySnapshot registered = RegistrySnapshot.of(wine);
        assertOnlyTheUserChanged(registered);
        assertThat(registered.with(ADD_IN)).hasSize(1);
        assertUserKeysWork();

        // An add-in that came after ours must move down, since Excel stops at a gap.
        reg("add", EXCEL, "/v", "OPEN2", "/d", "later.xlam");
        regsvr32(Bits.X64, moved, "/u", "/n", "/i:user").succeeded();
        assertThat(RegistrySnapshot.of(wine).changesSince(before))
                .singleElement()
                .asString()
                .endsWith("\"OPEN1\"=\"later.xlam\"");
        reg("delete", EXCEL, "/v", "OPEN1", "/f");

        assertThat(regsvr32(Bits.X64, moved, "/n", "/i:nobody").exitCode()).isNotZero();
        Files.writeString(first.resolve("registry.txt"), "64\tCLSID\t\t\tdamaged\n");
        assertThat(regsvr32(Bits.X64, first).exitCode()).isNotZero();
        assertThat(doctor(moved).exitCode()).isOne();
        assertThat(doctor(moved).output()).contains("msbn3.dll", "regsvr32");
    }

    private static void assertUpgraded(RegistrySnapshot installed) throws IOException {
        RegistrySnapshot upgraded = RegistrySnapshot.of(wine);
        assertThat(upgraded.with("\"DisplayVersion\""))
                .singleElement()
                .asString()
                .endsWith("\"99.0.0\"");
        assertThat(upgraded.changesSince(installed))
                .filteredOn(line -> !line.contains(PROGRAM_LIST))
                .isEmpty();
    }

    private static void assertOnlyTheUserChanged(RegistrySnapshot installed) {
        assertThat(installed.changesSince(before))
                .filteredOn(line -> !line.startsWith("[HKEY_CURRENT_USER", 1) && !line.contains(PROGRAM_LIST))
                .isEmpty();
    }

    /** The doctor compares every key and file, and asks for a belief from a client of each width. */
    private static void assertWorks(Path home) {
        assertThat(doctor(home).succeeded().output()).contains("64-bit programs can use", "32-bit programs can use");
        for (Bits bits : Bits.values()) {
            Path finder = NativeClient.compile(bits, Path.of("src/test/cpp/installer/find_library.c"));
            assertThat(wine.run(finder).succeeded().lines())
                    .as("what a project that refers to each version gets")
                    .hasSizeGreaterThan(1)
                    .allMatch(line -> line.endsWith(": found"));
        }
    }

    /** Defender keeps what PowerShell sets as a number, where all else that the doctor reads is text. */
    private static void assertDoctorReadsDefendersRule(Path home) {
        String defender = "HKLM\\Software\\Microsoft\\Windows Defender";
        String rules = defender + "\\Windows Defender Exploit Guard\\ASR\\Rules";
        reg("add", rules, "/v", "D4F940AB-401B-4EFC-AADC-AD5F3C50688A", "/t", "REG_DWORD", "/d", "1");
        Outcome outcome = doctor(home);
        reg("delete", defender, "/f");
        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.output()).contains("80080005", onDrive(home) + "\\msbn-server.exe");
    }

    private static Outcome doctor(Path home) {
        return wine.run(onDrive(home) + "\\msbn.exe", "doctor");
    }

    /**
     * Windows shows COM the user's classes over the machine's; Wine shows it only the machine's. So this lends the
     * user's keys to the machine for one 64-bit client.
     */
    private void assertUserKeysWork() throws IOException {
        Path file = scratch.resolve("lent.reg");
        reg("export", "HKCU" + SERVER_CLASS, Wine.windowsPath(file), "/y");
        String keys = Files.readString(file, UTF_16).replace("HKEY_CURRENT_USER", "HKEY_LOCAL_MACHINE");
        reg("import", Wine.windowsPath(Files.writeString(file, "\uFEFF" + keys, UTF_16LE)));
        Outcome outcome = wine.script(Bits.X64, "WScript.Echo CreateObject(\"MSBN.MSBN\").Models.Add(\"m\").Name\n");
        reg("delete", "HKLM" + SERVER_CLASS, "/f");
        assertThat(outcome.succeeded().lines()).containsExactly("m");
    }

    private static Path unzip(String folder) {
        Path target = drive().resolve(folder);
        Command.PLAIN
                .run("unzip", "-q", Project.devFunction("build_zip"), "-d", target.toString())
                .succeeded();
        return target.resolve("msbn");
    }

    private static Outcome regsvr32(Bits bits, Path home, String... options) {
        var arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("/s", onDrive(home) + "\\msbn" + bits.count() + ".dll"));
        return wine.run(bits.systemProgram("regsvr32"), arguments.toArray(String[]::new));
    }

    private static void reg(String... arguments) {
        wine.run(Bits.X64.systemProgram("reg"), arguments).succeeded();
    }

    private static Path drive() {
        return wine.prefix().resolve("drive_c");
    }

    private static String onDrive(Path path) {
        return "C:\\" + drive().relativize(path).toString().replace('/', '\\');
    }
}
