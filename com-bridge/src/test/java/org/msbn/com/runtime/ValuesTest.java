package org.msbn.com.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.bridge.tables.Msbn3Lib;
import org.msbn.com.ComException;
import org.msbn.typelib.meta.ComInterface;

/** The layouts that need no Windows to check. */
class ValuesTest {
    @ParameterizedTest
    @CsvSource({"0, 1899-12-30T00:00", "2.25, 1900-01-01T06:00", "-1.25, 1899-12-29T06:00", "45292.5, 2024-01-01T12:00"
    })
    void datesCountDaysAndThenTheTimeOfDay(double serial, LocalDateTime time) {
        assertThat(Scalars.date(serial)).isEqualTo(time);
        assertThat(Scalars.serial(time)).isEqualTo(serial);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, 3e6, -7e5})
    void aDateOutsideTheCalendarIsRefused(double serial) {
        assertThatThrownBy(() -> Scalars.date(serial)).isInstanceOf(ComException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1.5", "79228162514264337593543950335", "-0.0000000000000000000000000001"})
    void decimalsKeepEveryDigit(BigDecimal number) {
        long lowBits = number.unscaledValue().abs().longValue();
        assertThat(Scalars.decimal(Scalars.decimalHead(number), lowBits)).isEqualTo(number);
    }

    @Test
    void aGuidHasTheLayoutOfWindows() {
        UUID id = UUID.fromString("B196B284-BAB4-101A-B69C-00AA00341D07");
        try (Scratch scratch = new Scratch()) {
            long guid = scratch.guid(id);
            assertThat(Memory.getInt(guid)).isEqualTo(0xB196B284);
            assertThat(Memory.getShort(guid + 4)).isEqualTo((short) 0xBAB4);
            assertThat(Memory.getByte(guid + 8)).isEqualTo((byte) 0xB6);
            assertThat(Memory.getGuid(guid)).isEqualTo(id);
        }
    }

    @Test
    void aNullPointerWithAnOffsetIsAnError() {
        assertThatThrownBy(() -> Memory.getLong(24)).isInstanceOf(ComException.class);
    }

    @Test
    void everyInterfaceFitsTheSharedVtable() {
        assertThat(Msbn3Lib.LIBRARY.interfaces())
                .filteredOn(type -> !type.isEvents())
                .allMatch(type -> ComInterface.FIRST_SLOT + type.members().size() <= Face.SLOTS);
    }
}
