package org.msbn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.msbn.model.Examples.assertRefused;
import static org.msbn.model.Examples.chain;
import static org.msbn.model.Examples.dist;
import static org.msbn.model.Examples.fill;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.msbn.ErrorCode;

class EventsTest {
    private final Model model = chain();
    private final List<String> events = EventRecorder.of(model);

    @Test
    void theEngineFallsBeforeAnEditAndTablesAreAnnouncedBeforeTheirEvents() {
        dist(model, "c").listeners().add(EventRecorder.listener(DistListener.class, events::add));
        dist(model, "a").setValue(0, "y", 0.2);
        model.engine().setInferenceReady(true);
        events.clear();
        model.nodes().get("c").parents().add("a");
        assertThat(events)
                .containsExactly(
                        "inferenceReadyChanged(false)", "parentAdded(c,a)", "distAnnounced(c.dist)", "reset()");
    }

    @Test
    void aNodeIsStrippedBeforeItIsRemoved() {
        model.engine().evidence().set("b", "y");
        events.clear();
        model.nodes().remove(Key.of("b"), Key.of("n"));
        assertThat(events)
                .containsExactly(
                        "parentRemoved(c,b,1)",
                        "distAnnounced(b.dist)",
                        "distRemoving(b)",
                        "distAnnounced(null)",
                        "parentRemoved(b,a,0)",
                        "findingRemoved(b)",
                        "stateRemoving(b,n)",
                        "stateRemoving(b,y)",
                        "nodeRemoving(b)");
        assertThat(dist(model, "c").description()).isEqualTo("()->(0.1,0.2,0.7)");
    }

    @Test
    void aListenerThatInfersWhileTheEngineFallsLeavesNoStaleAnswer() {
        model.engine().setInferenceReady(true);
        model.listeners().add(new ModelListener() {
            @Override
            public void inferenceReadyChanged(boolean ready) {
                model.engine().belief("b", "y");
            }

            @Override
            public void reassessing() {
                model.engine().belief("b", "y");
            }
        });
        model.nodes().get("b").parents().remove("a");
        assertThat(model.engine().belief("b", "y")).isEqualTo(0.9);
        fill(dist(model, "b"), 0.25, 0.75);
        assertThat(model.engine().belief("b", "y")).isEqualTo(0.25);
    }

    @Test
    void aListenerMayFailOrRemoveAnother() {
        List<String> unheard = new ArrayList<>();
        ModelListener later = EventRecorder.listener(ModelListener.class, unheard::add);
        model.listeners().add(new ModelListener() {
            @Override
            public void nodeXSet(Node node) {
                model.listeners().remove(later);
                throw new IllegalStateException("A listener that fails on purpose");
            }
        });
        model.listeners().add(later);
        List<String> last = EventRecorder.of(model);
        model.nodes().get("a").setX(3);
        assertThat(unheard).isEmpty();
        assertThat(last).containsExactly("nodeXSet(a)");
    }

    @Test
    void callsAreLoggedWithTheirLevelsEvenIfTheyFailButNotForABadKey() {
        List<String> calls = new ArrayList<>();
        model.callListeners().add(EventRecorder.listener(CallListener.class, calls::add));
        Node b = model.nodes().get("b");
        b.parents().clear();
        assertRefused(ErrorCode.NAME_TAKEN, () -> b.setName("a"));
        assertRefused(ErrorCode.NOT_FOUND, () -> b.parents().add("nobody"));
        assertThat(calls)
                .containsExactly(
                        "begin(NODE_PARENT_NODES_PUT_COUNT,(b,0),0)",
                        "begin(NODE_PARENT_NODES_REMOVE,(b,a,null),1)",
                        "end(1)",
                        "end(0)",
                        "begin(NODE_PUT_NAME,(b,a),0)",
                        "end(0)");
    }

    @Test
    void oneListenerCanFollowEveryModel() {
        List<String> heard = new ArrayList<>();
        Models models = model.models();
        models.listeners().add(EventRecorder.listener(ModelsListener.class, heard::add));
        model.copy("twin");
        models.remove("chain");
        assertThat(heard)
                .containsExactly(
                        "modelAdded(twin)",
                        "modelAnnounced(twin)",
                        "modelAnnounced(chain)",
                        "modelRemoving(chain)",
                        "modelAnnounced(null)");
    }
}
