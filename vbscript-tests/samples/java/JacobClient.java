import com.jacob.activeX.ActiveXComponent;
import com.jacob.com.ComFailException;
import com.jacob.com.ComThread;
import com.jacob.com.Dispatch;
import com.jacob.com.EnumVariant;
import java.util.Locale;

/** Drives the installed server late bound, through JACOB. The argument is the path of espresso.dsc. */
public final class JacobClient {
    private JacobClient() {}

    public static void main(String[] args) {
        ComThread.InitSTA();
        try {
            diagnose(args[0]);
        } finally {
            ComThread.Release();
        }
    }

    private static void diagnose(String file) {
        Dispatch models = property(new ActiveXComponent("MSBN.MSBN"), "Models");
        Dispatch model = Dispatch.call(models, "Add", "Espresso", file).toDispatch();
        EnumVariant nodes = new EnumVariant(property(model, "ModelNodes"));
        while (nodes.hasMoreElements()) {
            System.out.print(Dispatch.get(nodes.nextElement().toDispatch(), "Name") + " ");
        }
        System.out.println();

        // Scale.Dist(0, "Scaled") = 0.2: arguments that a property has no use for go to its default member.
        Dispatch scale = Dispatch.call(model, "ModelNodes", "Scale").toDispatch();
        Dispatch.invoke(scale, "Dist", Dispatch.Put, new Object[] {0, "Clean", 0.8}, new int[3]);
        Dispatch.invoke(scale, "Dist", Dispatch.Put, new Object[] {0, "Scaled", 0.2}, new int[3]);

        Dispatch engine = property(model, "Engine");
        Dispatch.call(property(engine, "Evidence"), "Set", "Flow", "Slow");
        double scaled = Dispatch.call(engine, "Belief", scale, "Scaled").getDouble();
        System.out.printf(Locale.ROOT, "P(Scaled) = %.6f%n", scaled);
        try {
            Dispatch.call(engine, "Belief", "Scale", "Rusty");
        } catch (ComFailException refused) {
            System.out.println(refused.getMessage());
        }
    }

    private static Dispatch property(Dispatch object, String name) {
        return Dispatch.get(object, name).toDispatch();
    }
}
