package org.msbn.clients.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.clients.harness.Command;
import org.msbn.clients.harness.Wine;

/** What Wine cannot show, since it has no rights, no Restart Manager and only one view of the user's classes. */
class MsiTablesTest {
    private static final int DEFERRED = 1024;
    private static final int ROLLBACK = 256;
    private static final int AS_SYSTEM = 2048;
    private static final int COMPONENT_64_BIT = 256;

    @ParameterizedTest
    @ValueSource(strings = {"machine", "user"})
    void anMsiIsAtMost45Megabytes(String scope) throws IOException {
        assertThat(Files.size(Msi.built(scope).file())).isLessThanOrEqualTo(45_000_000);
    }

    @ParameterizedTest
    @CsvSource({"machine, 2", "user, 1"})
    void bothViewsGetTheEntriesThatRegsvr32Writes(String scope, String root) throws IOException {
        Msi msi = Msi.built(scope);
        Map<String, String> attributes = column(msi, "Component", 3);
        assertThat(msi.table("Registry")).allMatch(row -> row.get(1).equals(root));
        List<String> written = msi.table("Registry").stream()
                .filter(row -> row.get(2).startsWith("Software\\Classes\\"))
                .map(row -> {
                    boolean wide = (Integer.parseInt(attributes.get(row.get(5))) & COMPONENT_64_BIT) != 0;
                    return String.join("|", wide ? "64" : "32", row.get(2), row.get(3), row.get(4));
                })
                .toList();
        List<String> listed = Files.readAllLines(Wine.installed().home().resolve("registry.txt")).stream()
                .map(line -> line.split("\t", -1))
                .map(f -> "%s|Software\\Classes\\%s\\%s|%s|%s"
                        .formatted(f[0], f[1], f[2].isEmpty() ? "" : f[2] + "\\", f[3], f[4]))
                .toList();
        assertThat(written).isNotEmpty().containsExactlyInAnyOrderElementsOf(listed);
    }

    @ParameterizedTest
    @CsvSource({"machine, true", "user, false"})
    void onlyTheMachineMsiAsksForAnAdministrator(String scope, boolean elevated) {
        Msi msi = Msi.built(scope);
        int rights = elevated ? AS_SYSTEM : 0;
        assertThat(column(msi, "Property", 1).get("ALLUSERS")).isEqualTo(elevated ? "1" : null);
        // Bit 8 of this summary field says that no elevation is needed.
        assertThat(Command.PLAIN
                        .run("msiinfo", "suminfo", msi.file().toString())
                        .lines())
                .contains(elevated ? "Source: 2 (2)" : "Source: 10 (a)");
        assertThat(column(msi, "CustomAction", 1))
                .containsEntry("SaveKeys", String.valueOf(1 + DEFERRED + rights))
                .containsEntry("UndoSaveKeys", String.valueOf(1 + DEFERRED + ROLLBACK + rights))
                .containsEntry("RestoreKeys", String.valueOf(1 + DEFERRED + rights))
                .containsEntry("UndoRestoreKeys", String.valueOf(1 + DEFERRED + ROLLBACK + rights))
                .containsEntry("AddExcelAddIn", String.valueOf(1 + DEFERRED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"machine", "user"})
    void anOpenExcelIsNeverClosed(String scope) {
        assertThat(column(Msi.built(scope), "Property", 1))
                .containsEntry("MSIRESTARTMANAGERCONTROL", "DisableShutdown");
    }

    @Test
    void onlyAdministratorsCanWriteToTheMachinesFolder() {
        Msi msi = Msi.built("machine");
        assertThat(msi.table("CreateFolder")).containsExactly(List.of("INSTALLDIR", "Location"));
        List<String> lock = msi.table("MsiLockPermissionsEx").get(0);
        assertThat(lock.subList(1, 3)).containsExactly("INSTALLDIR", "CreateFolder");
        // Administrators own it, and P shuts out what the parent folder grants. The rest may read and execute.
        assertThat(lock.get(3).split("[()]+"))
                .containsExactly(
                        "O:BAD:PAI",
                        "A;OICI;FA;;;SY",
                        "A;OICI;FA;;;BA",
                        "A;OICI;0x1200a9;;;BU",
                        "A;OICI;0x1200a9;;;AC");
        Map<String, String> sequence = column(msi, "InstallExecuteSequence", 2);
        assertThat(Stream.of("CheckFolder", "InstallInitialize", "CreateFolders", "InstallFiles", "WriteCache")
                        .map(action -> Integer.valueOf(sequence.get(action))))
                .isSorted();
    }

    private static Map<String, String> column(Msi msi, String table, int index) {
        return msi.table(table).stream().collect(Collectors.toMap(row -> row.get(0), row -> row.get(index)));
    }
}
