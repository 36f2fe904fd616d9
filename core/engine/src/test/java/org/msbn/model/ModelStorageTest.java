package org.msbn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.msbn.model.Examples.assertRefused;
import static org.msbn.model.Examples.node;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msbn.ErrorCode;
import org.msbn.formats.Format;

class ModelStorageTest {
    @TempDir
    Path folder;

    private Model model;

    @BeforeEach
    void buildAModelWhoseNamesCountFromTheFolder() {
        model = new Models(folder::resolve).add("m");
        node(model, "a", "y n", "", 0.2, 0.8);
    }

    @Test
    void theFormatIsTheArgumentElseTheExtensionElseTheRememberedOne() {
        assertRefused(ErrorCode.NO_FILE_TO_SAVE, () -> model.save("", 0, true));
        assertThat(formatAfterSaving("first.txt", 0)).isEqualTo(Format.DSC);
        assertThat(formatAfterSaving("b.dsc", 2)).isEqualTo(Format.XBN);
        assertThat(formatAfterSaving("", 0)).isEqualTo(Format.XBN);
        assertThat(formatAfterSaving("c.NET", 0)).isEqualTo(Format.NET);
        assertThat(formatAfterSaving("d.txt", 0)).isEqualTo(Format.NET);
        assertThat(formatAfterSaving("e.xbn", 9)).isEqualTo(Format.DSC);
        model.save("f.xbn", 0, false);
        assertThat(model.fileName()).isEqualTo("e.xbn");
    }

    private Format formatAfterSaving(String name, int format) {
        model.save(name, format, true);
        model.load("", "", true);
        return model.fileFormat().orElseThrow();
    }

    @Test
    void aLoadKillsTheOldObjectsAndClearsTheEvidence() {
        Node old = model.nodes().get("a");
        model.engine().evidence().set("a", "n");
        model.save("m.xbn", 0, true);
        model.load("", "", true);
        assertThat(old.isRemoved()).isTrue();
        assertThat(model.engine().belief("a", "y")).isEqualTo(0.2);
    }

    @Test
    void aFailedLoadChangesNothingAndFillsTheErrorFile() throws IOException {
        Files.writeString(folder.resolve("bad.dsc"), "network n { }\nnode A { type = discrete[2]; }\nnode ;");
        String before = ModelDump.whole(model);
        assertRefused(ErrorCode.MALFORMED_FILE, () -> model.load("bad.dsc", "bad.log", true));
        assertThat(folder.resolve("bad.log")).content().contains("\r\nbad.dsc(3) error: ");
        assertRefused(ErrorCode.FILE_NOT_FOUND, () -> model.load("absent.dsc", "", true))
                .hasMessageContaining("absent.dsc");
        assertRefused(ErrorCode.FILE_NOT_FOUND, () -> model.load("nul\0.dsc", "", true));
        assertRefused(ErrorCode.ERROR_FILE_UNWRITABLE, () -> model.load("bad.dsc", "absent/bad.log", true));
        assertThat(ModelDump.whole(model)).isEqualTo(before);
        assertThat(model.fileName()).isEmpty();
    }

    @Test
    void theErrorFileNeverOverwritesTheModel() {
        model.save("m.dsc", 0, true);
        assertRefused(ErrorCode.ERROR_FILE_UNWRITABLE, () -> model.load("m.dsc", "./m.dsc", true));
        assertThat(Model.open(folder.resolve("m.dsc")).nodes().names()).containsExactly("a");
    }

    @Test
    void aSaveSaysWhatItLeftOut() {
        model.nodes().get("a").setDescription("Not in UAI");
        assertThat(model.save("m.uai", 0, true)).isNotEmpty().isEqualTo(model.warnings());
        assertThat(model.save("m.xbn", 0, true)).isEmpty();
    }
}
