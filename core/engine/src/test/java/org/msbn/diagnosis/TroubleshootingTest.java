package org.msbn.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.msbn.diagnosis.Label.FIXOBS;
import static org.msbn.diagnosis.Label.INFORMATIONAL;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;

/** A lamp that stays dark. Most numbers are MSBN3's own answers. */
class TroubleshootingTest {
    private static final String SIGN = "0.9 0.1 0.2 0.8";
    private static final Findings DARK = Findings.of("light", "off");

    private final Map<String, String> nodes = new LinkedHashMap<>();
    private final Map<String, Role> roles = new HashMap<>();
    private double service = 100;

    @BeforeEach
    void lamp() {
        node("fuse", "ok bad | | 0.9 0.1", new Role(FIXOBS, 2, 10));
        node("bulb", "ok bad | | 0.8 0.2", new Role(FIXOBS, 3, 20));
        light("fuse bulb | 1 0 0 1 0 1 0 1");
    }

    private void node(String name, String definition, Role role) {
        nodes.put(name, name + "|" + definition);
        roles.put(name, role);
    }

    private void light(String parentsAndTable) {
        nodes.remove("light");
        node("light", "on off |" + parentsAndTable, Role.of(Label.PROBLEM));
    }

    private void sign(String name, String parent, Label label) {
        node(name, "ok bad |" + parent + "|" + SIGN, Role.of(label));
    }

    private Recommender recommender() {
        return Recommender.of(Reasoner.compile(Plain.network(nodes.values().toArray(String[]::new))), roles);
    }

    private String advice(Findings findings) {
        return Plain.text(recommender().byRepairCost(findings, service));
    }

    private void assertRefused(Findings findings, ErrorCode code, String text) {
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> advice(findings))
                .withMessageContaining(text)
                .returns(code, MsbnException::code);
    }

    @Test
    void ranksRepairs() {
        assertThat(advice(DARK)).isEqualTo("bulb -20.3333, fuse -20.6667");
        assertThat(advice(DARK.and("fuse", "ok"))).isEqualTo("bulb -23.0000");
        sign("radio", "fuse", Label.PROBLEM);
        assertThat(advice(DARK)).isEqualTo("bulb -20.3333, fuse -20.6667");
        assertThat(advice(DARK.and("radio", "ok"))).isEqualTo("bulb -22.1398, fuse -23.6022");
    }

    @Test
    void checksTheModelInOrder() {
        assertRefused(DARK.and("fuse", "bad"), ErrorCode.FAULT_OBSERVED, "\"fuse\" is observed as \"bad\"");
        sign("wire", "fuse", Label.UNFIXABLE);
        assertRefused(DARK.and("fuse", "bad"), ErrorCode.FAULT_HAS_PARENTS, "\"wire\" has fuse");
        sign("radio", "fuse", Label.PROBLEM);
        assertRefused(DARK.and("radio", "bad"), ErrorCode.NO_SINGLE_PROBLEM, "These are: light, radio");
        assertRefused(Findings.of("light", "on"), ErrorCode.NO_SINGLE_PROBLEM, "None of these is: light, radio");
        roles.clear();
        assertRefused(Findings.none(), ErrorCode.NO_FAULT, "fixobs or fixunobs or unfixable");
        service = 0;
        assertRefused(Findings.none(), ErrorCode.NO_SERVICE_COST, "MS_cost_fix");
    }

    @Test
    void kindsOfFault() {
        roles.put("bulb", new Role(Label.FIXUNOBS, 3, 20));
        assertThat(advice(DARK)).isEqualTo("fuse -18.6667, bulb -24.0000");
        roles.put("bulb", new Role(Label.UNFIXABLE, 3, 20));
        assertThat(advice(DARK)).isEqualTo("fuse -72.0000");
        assertThat(advice(DARK.and("fuse", "ok"))).isEmpty();
        roles.put("bulb", new Role(Label.CONFIGURATION, 3, 20));
        assertThat(advice(DARK)).isEqualTo("fuse -12.0000");
    }

    @Test
    void freeStepsComeFirst() {
        roles.put("fuse", new Role(FIXOBS, 0, 10));
        assertThat(advice(DARK)).isEqualTo("fuse -18.6667, bulb -19.6667");
        roles.put("fuse", Role.of(FIXOBS));
        assertThat(advice(DARK)).isEqualTo("fuse -15.3333, bulb -16.3333");
    }

    @Test
    void impossibleFindingsAndANegativeServiceCostGiveNothing() {
        assertThat(advice(DARK.and("fuse", "ok").and("bulb", "ok"))).isEmpty();
        service = -1;
        assertThat(advice(DARK)).isEmpty();
    }

    @Test
    void serviceEndsAPlanWhereItIsCheaper() {
        service = 15;
        assertThat(advice(DARK)).isEqualTo("bulb -15.0000, fuse -15.0000");
        node("cord", "ok worn cut | | 0.9 0.06 0.04", new Role(FIXOBS, 12, 30));
        light("fuse bulb cord | 1 0 0.5 0.5 0 1" + " 0 1".repeat(9));
        roles.put("fuse", new Role(FIXOBS, 9, 25));
        roles.put("bulb", new Role(FIXOBS, 1, 4));
        service = 100;
        assertThat(advice(DARK)).isEqualTo("bulb -22.6660, fuse -27.1586, cord -30.1078");
        service = 30;
        assertThat(advice(DARK)).isEqualTo("bulb -17.2579, fuse -24.6723, cord -29.0507");
    }

    @Test
    void leavesOutFaultsThatCannotBeTheCause() {
        String withoutPlug = "bulb -20.3333, fuse -20.6667";
        node("plug", "ok bad | | 0.5 0.5", new Role(FIXOBS, 1, 1));
        assertThat(advice(DARK)).isEqualTo(withoutPlug);
        sign("socket", "plug", Label.OTHER);
        light("fuse bulb socket | 1 0 1 0" + " 0 1".repeat(6));
        assertThat(advice(DARK)).isEqualTo(withoutPlug);
        light("fuse bulb socket | 1 0 0.5 0.5" + " 0 1".repeat(6));
        assertThat(advice(DARK)).isEqualTo("plug -11.9315, fuse -12.9041, bulb -13.0479");
        assertThat(advice(DARK.and("socket", "bad"))).isEqualTo(withoutPlug);
        roles.put("socket", Role.of(INFORMATIONAL));
        assertThat(advice(DARK.and("socket", "bad"))).isEqualTo("plug -8.6752, fuse -9.9847, bulb -10.4092");
    }

    @Test
    void aFaultThatNeverHappensIsNoStepAndACertainOneIs() {
        node("bulb", "ok bad | | 1 0", new Role(FIXOBS, 3, 20));
        assertThat(advice(DARK)).isEqualTo("fuse -12.0000");
        node("bulb", "ok bad | | 0 1", new Role(FIXOBS, 3, 20));
        assertThat(advice(DARK)).isEqualTo("bulb -23.0000");
    }

    @Test
    void listsAnObservationIfItCanChangeTheOrder() {
        sign("clock", "fuse", INFORMATIONAL);
        assertRefused(DARK, ErrorCode.UNSUITABLE_MODEL, "\"clock\"");
        roles.put("clock", new Role(INFORMATIONAL, 1, 0));
        assertThat(advice(DARK)).isEqualTo("bulb -20.3333, fuse -20.6667, clock -20.9479");
        assertThat(advice(DARK.and("clock", "bad"))).isEqualTo("fuse -15.8772, bulb -17.3860");
        node("clock", "ok bad | fuse | 0.55 0.45 0.45 0.55", Role.of(INFORMATIONAL));
        assertThat(advice(DARK)).isEqualTo("bulb -20.3333, fuse -20.6667");
    }

    @Test
    void anOutcomeThatProvesAFaultKeepsAllFaultsInItsPlan() {
        node("clock", "ok bad | fuse | 1 0 0 1", new Role(INFORMATIONAL, 1, 0));
        Recommendation last = recommender().byRepairCost(DARK, service).get(2);
        assertThat(last.node()).isEqualTo("clock");
        assertThat(last.value()).isCloseTo(-20.8452380952381, within(1e-12));
    }

    @Test
    void aRepairRetractsInformationalDescendants() {
        sign("clock", "fuse", INFORMATIONAL);
        sign("heater", "fuse", Label.OTHER);
        sign("warmth", "heater", INFORMATIONAL);
        sign("rattle", "bulb", INFORMATIONAL);
        Findings kept = DARK.and("heater", "bad").andLikelihood("rattle", 1, 2);
        Findings before = kept.and("fuse", "bad").and("clock", "bad").andLikelihood("warmth", 1, 3);
        assertThat(recommender().repair(before, "fuse")).isEqualTo(kept.and("fuse", "ok"));
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> recommender().repair(before, "clock"))
                .returns(ErrorCode.NOT_REPAIRABLE, MsbnException::code);
    }
}
