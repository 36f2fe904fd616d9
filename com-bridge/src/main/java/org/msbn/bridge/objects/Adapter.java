package org.msbn.bridge.objects;

import org.msbn.com.ComObject;
import org.msbn.model.Model;
import org.msbn.model.ModelObject;
import org.msbn.model.Models;
import org.msbn.typelib.msbn3.IMSBN;
import org.msbn.typelib.msbn3.IModel;

/** The face of one object of the model, with the members that nearly every interface has. */
abstract class Adapter<T extends ModelObject> extends ComObject {
    final T core;

    Adapter(T core) {
        super(core);
        this.core = core;
    }

    /** Returns the model that the object belongs to, or refuses if the object has been removed. */
    abstract Model model();

    /** Returns the root, or refuses if the object has been removed. */
    Models root() {
        return model().models();
    }

    final void checkAlive() {
        root();
    }

    public final IModel getModel() {
        return new ModelAdapter(model());
    }

    public final IMSBN getMSBN() {
        return new MsbnAdapter(root());
    }

    public final int getRef() {
        checkAlive();
        return references();
    }

    @Override
    public final String toString() {
        return core.toString();
    }
}
