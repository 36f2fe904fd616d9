package org.msbn.typelib.msbn3;

import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dispatch;
import org.msbn.typelib.annotation.Events;

@Events(name = "_DistEvents", guid = "2E343E53-41BB-11D2-92DE-0000F8085BB0", help = "Changes to a table.")
public interface DistEvents {
    @Call(slot = 0, id = 1, help = "A cell was assigned.")
    void setValue(int paramgroup, @Dispatch @Nullable Object state, double parameterOld, double parameterNew);

    @Call(slot = 1, id = 2, help = "The shape or all the numbers changed.")
    void reset();

    @Call(slot = 2, id = 3, help = "A default was assigned.")
    void setDefault(@Dispatch @Nullable Object state, double parameterOld, double parameterNew);

    @Call(slot = 3, id = 4, help = "A row began or ceased to show the defaults.")
    void setUsingDefault(int paramgroup, boolean isUsing);

    @Call(slot = 4, id = 5, help = "The node was renamed.")
    void nodeSetName();

    @Call(slot = 5, id = 6, help = "The node's Description was assigned.")
    void nodeSetDescription();

    @Call(slot = 6, id = 7, help = "A state of the node was renamed.")
    void nodeStateSetName(@Dispatch @Nullable Object state, String OldName);

    @Call(slot = 7, id = 8, help = "A parent was renamed.")
    void parentNodeSetName(@Dispatch @Nullable Object nodeParent, String OldName);

    @Call(slot = 8, id = 9, help = "A parent's Description was assigned.")
    void parentNodeSetDescription(@Dispatch @Nullable Object nodeParent);

    @Call(slot = 9, id = 10, help = "A state of a parent was renamed.")
    void parentNodeStateSetName(
            @Dispatch @Nullable Object nodeParent, @Dispatch @Nullable Object state, String OldName);

    @Call(slot = 10, id = 11, help = "The table is about to be removed.")
    void remove();
}
