package org.msbn.tools.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.tools.doctor.Finding.Verdict;
import org.msbn.tools.doctor.Windows.Hive;

class DoctorTest {
    private static final String SERVER = "Software\\Classes\\CLSID\\{1}\\InprocServer32";
    private static final String PROXY = "Software\\Classes\\Interface\\{2}\\ProxyStubClsid32";
    private static final String EXCEL = "Software\\Microsoft\\Office\\16.0\\Excel\\Options";
    private static final String RULE = "d4f940ab-401b-4efc-aadc-ad5f3c50688a";
    private static final String DEFENDER = "Software\\Microsoft\\Windows Defender\\";
    private static final String POLICIES = "Software\\Policies\\Microsoft\\Windows Defender\\";
    private static final String INTUNE = POLICIES + "Policy Manager";
    private static final String ASR = "Windows Defender Exploit Guard\\ASR\\";

    private record Value(Hive hive, int bits, String key, String name) {}

    private final Map<Value, String> registry = new HashMap<>();
    private final Map<Integer, String> answers = new HashMap<>(Map.of(64, "OK", 32, "OK"));

    @TempDir
    Path home;

    @BeforeEach
    void writeTable() throws IOException {
        Files.writeString(home.resolve("registry.txt"), """
                32\tCLSID\\{1}\tInprocServer32\t\t[INSTALLDIR]msbn32.dll
                64\tCLSID\\{1}\tInprocServer32\t\t[INSTALLDIR]msbn64.dll
                64\tCLSID\\{1}\tProgrammable\t\t
                32\tInterface\\{2}\tProxyStubClsid32\t\t{3}
                """);
    }

    @Test
    void aSoundInstallationHasNothingToReport() {
        register(Hive.MACHINE);
        registry.put(new Value(Hive.USER, 64, EXCEL, "OPEN"), "solver.xlam");
        registry.put(new Value(Hive.USER, 64, EXCEL, "OPEN1"), "/A \"MSBN.Functions\"");
        assertThat(examine()).extracting(Finding::verdict).containsOnly(Verdict.OK);
    }

    @Test
    void anUnregisteredCopyIsToldBothCommands() {
        assertThat(onlyProblem().text()).isEqualTo("This copy is not registered.");
        assertThat(onlyProblem().advice())
                .contains("regsvr32 /n /i:user \"" + home + "\\msbn64.dll\"", "regsvr32 \"" + home + "\\msbn64.dll\"");
    }

    @Test
    void theOriginalIsNamedIfItHasTakenItsKeyBack() {
        register(Hive.MACHINE);
        registry.put(new Value(Hive.MACHINE, 32, SERVER, ""), "C:\\MSBNx\\msbn3.dll");
        assertThat(onlyProblem().text()).isEqualTo("32-bit programs get C:\\MSBNx\\msbn3.dll, not this copy.");
    }

    @Test
    void theUsersKeysWinOverTheMachines() {
        register(Hive.MACHINE);
        registry.put(new Value(Hive.USER, 64, SERVER, ""), "C:\\old\\msbn64.dll");
        assertThat(onlyProblem().advice()).startsWith("That is registered for you");
        register(Hive.USER);
        assertThat(examine()).extracting(Finding::verdict).doesNotContain(Verdict.PROBLEM);
    }

    @Test
    void aMissingKeyIsNamed() {
        register(Hive.USER);
        registry.remove(new Value(Hive.USER, 32, PROXY, ""));
        assertThat(onlyProblem().text()).contains("1 of the 4", "Interface\\{2}\\ProxyStubClsid32", "32-bit");
    }

    @Test
    void aFailedProbeIsAProblemButAMissingScriptHostIsNot() {
        register(Hive.MACHINE);
        answers.put(32, "error 1AD");
        answers.remove(64);
        assertThat(onlyProblem().text()).isEqualTo("A 32-bit test script failed: error 1AD");
    }

    @Test
    void aDamagedTableIsAProblem() throws IOException {
        Files.writeString(home.resolve("registry.txt"), "cut");
        assertThat(onlyProblem().text()).contains("registry.txt");
    }

    @ParameterizedTest
    @CsvSource({
        // Group Policy, Intune, PowerShell
        "1,  ,  , true",
        " , 1,  , true",
        " ,  , 1, true",
        "6,  ,  , true",
        "2,  ,  , false",
        " , 0,  , false",
        "0,  , 1, false",
        "5,  , 1, true"
    })
    void defendersRuleAgainstChildProcessesIsAProblemWhereItBlocks(
            String policy, String intune, String local, boolean blocks) {
        register(Hive.MACHINE);
        setForMachine(POLICIES + ASR + "Rules", RULE, policy);
        setForMachine(
                INTUNE,
                "ASRRules",
                intune == null ? null : "56a863a9=1|" + RULE.toUpperCase(Locale.ROOT) + "=" + intune);
        setForMachine(DEFENDER + ASR + "Rules", RULE, local);
        if (blocks) {
            assertThat(onlyProblem().text()).contains("Defender", "80080005");
            assertThat(onlyProblem().advice()).contains("Exclusions \"" + home + "\\msbn-server.exe\"");
        } else {
            assertThat(examine()).noneMatch(finding -> finding.text().contains("Defender"));
        }
    }

    @Test
    void anExclusionOfTheServerOr64BitOfficeMakesTheRuleNoProblem() {
        register(Hive.MACHINE);
        setForMachine(DEFENDER + ASR + "Rules", RULE, "1");
        setForMachine(INTUNE, "ASROnlyExclusions", "C:\\Other|" + home + "-other");
        assertThat(onlyProblem().text()).contains("Defender");
        setForMachine("Software\\Microsoft\\Office\\ClickToRun\\Configuration", "Platform", "x64");
        assertThat(defendersVerdict()).isEqualTo(Verdict.NOTE);
        setForMachine(INTUNE, "ASROnlyExclusions", "C:\\Other|" + home + "\\*");
        assertThat(defendersVerdict()).isEqualTo(Verdict.OK);
        setForMachine(INTUNE, "ASROnlyExclusions", null);
        setForMachine(DEFENDER + ASR + "ASROnlyExclusions", home + "\\msbn-server.exe", "0");
        assertThat(defendersVerdict()).isEqualTo(Verdict.OK);
    }

    private Verdict defendersVerdict() {
        return examine().stream()
                .filter(finding -> finding.text().contains("Defender"))
                .findFirst()
                .orElseThrow()
                .verdict();
    }

    private void setForMachine(String key, String name, String value) {
        registry.put(new Value(Hive.MACHINE, 64, key, name), value);
    }

    private void register(Hive hive) {
        registry.put(new Value(hive, 32, SERVER, ""), home + "\\msbn32.dll");
        registry.put(new Value(hive, 64, SERVER, ""), home + "\\MSBN64.DLL");
        registry.put(new Value(hive, 32, PROXY, ""), "{3}");
    }

    private Finding onlyProblem() {
        List<Finding> problems =
                examine().stream().filter(f -> f.verdict() == Verdict.PROBLEM).toList();
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }

    private List<Finding> examine() {
        Windows windows = new Windows() {
            @Override
            public Optional<String> registryValue(Hive hive, int bits, String key, String name) {
                return Optional.ofNullable(registry.get(new Value(hive, bits, key, name)));
            }

            @Override
            public String probe(int bits) throws IOException {
                return Optional.ofNullable(answers.get(bits)).orElseThrow(() -> new IOException("no cscript"));
            }
        };
        return Doctor.examine(home, windows, Map.of());
    }
}
