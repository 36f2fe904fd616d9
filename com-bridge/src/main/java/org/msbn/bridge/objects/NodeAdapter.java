package org.msbn.bridge.objects;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.msbn.bridge.values.Scales;
import org.msbn.model.Dist;
import org.msbn.model.DistType;
import org.msbn.model.Model;
import org.msbn.model.Node;
import org.msbn.model.ParentNodes;
import org.msbn.model.Properties;
import org.msbn.model.States;
import org.msbn.network.Scale;
import org.msbn.typelib.msbn3.IChildNodes;
import org.msbn.typelib.msbn3.IDist;
import org.msbn.typelib.msbn3.IModelNodes;
import org.msbn.typelib.msbn3.INode;
import org.msbn.typelib.msbn3.INode2;
import org.msbn.typelib.msbn3.IParentNodes;
import org.msbn.typelib.msbn3.IProperties;
import org.msbn.typelib.msbn3.IStates;

final class NodeAdapter extends Adapter<Node> implements INode2 {
    NodeAdapter(Node core) {
        super(core);
    }

    @Override
    Model model() {
        return core.model();
    }

    @Override
    public String getName() {
        return core.name();
    }

    @Override
    public void setName(String name) {
        core.setName(name);
    }

    @Override
    public String getDescription() {
        return core.description();
    }

    @Override
    public void setDescription(String text) {
        core.setDescription(text);
    }

    @Override
    public IModelNodes getModelNodes() {
        return new ModelNodesAdapter(model().nodes());
    }

    @Override
    public INode copy(String name) {
        return new NodeAdapter(core.copy(name));
    }

    @Override
    public IParentNodes getParentNodes() {
        return new ParentNodesAdapter(core.parents());
    }

    @Override
    public void setParentNodes(@Nullable IParentNodes parents) {
        core.setParents(Arguments.core(parents, ParentNodes.class));
    }

    @Override
    public IChildNodes getChildNodes() {
        return new ChildNodesAdapter(core.children());
    }

    @Override
    public IStates getStates() {
        return new StatesAdapter(core.states());
    }

    @Override
    public void setStates(@Nullable IStates states) {
        core.setStates(Arguments.core(states, States.class));
    }

    @Override
    public void makeStatesPrivate() {
        core.makeStatesPrivate();
    }

    @Override
    public @Nullable IDist getDist() {
        Dist dist = core.dist().orElse(null);
        return dist == null ? null : new DistAdapter(dist);
    }

    @Override
    public void setDist(@Nullable IDist dist) {
        core.setDist(Arguments.core(dist, Dist.class));
    }

    @Override
    public IProperties getProperties() {
        return new PropertiesAdapter(core.properties());
    }

    @Override
    public void setProperties(@Nullable IProperties properties) {
        core.setProperties(Arguments.core(properties, Properties.class));
    }

    @Override
    public int getX() {
        return core.x();
    }

    @Override
    public void setX(int x) {
        core.setX(x);
    }

    @Override
    public int getY() {
        return core.y();
    }

    @Override
    public void setY(int y) {
        core.setY(y);
    }

    @Override
    public IDist addDist(int type) {
        return new DistAdapter(core.addDist(new DistType(type)));
    }

    @Override
    public void removeDist() {
        core.removeDist();
    }

    @Override
    public Object getIntervals() {
        return Scales.cells(core.scale(), Scale.Kind.INTERVALS);
    }

    @Override
    public void setIntervals(Object bounds) {
        core.setScale(Scales.put(core.scale(), Scale.Kind.INTERVALS, bounds));
    }

    @Override
    public Object getValues() {
        return Scales.cells(core.scale(), Scale.Kind.VALUES);
    }

    @Override
    public void setValues(Object values) {
        core.setScale(Scales.put(core.scale(), Scale.Kind.VALUES, values));
    }

    @Override
    public String getFormula() {
        return core.formula().orElse("");
    }

    @Override
    public void setFormula(String text) {
        core.setFormula(text);
    }

    @Override
    public String getKind() {
        return core.kind().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void setKind(String kind) {
        checkAlive();
        core.setKind(NodeArguments.kind(kind));
    }
}
