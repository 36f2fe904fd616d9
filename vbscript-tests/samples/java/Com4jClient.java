import com4j.COM4J;
import com4j.ComException;
import java.util.Locale;
import msbn3.ClassFactory;
import msbn3.IEngine;
import msbn3.IEngine2;
import msbn3.IModel;
import msbn3.INFERENUM;
import msbn3.INode;
import msbn3.RECOMMENDENUM;

/**
 * Drives the installed server early bound, through the bindings that com4j's {@code tlbimp -p msbn3 msbn64.tlb}
 * generates. The argument is the path of espresso.dsc.
 */
public final class Com4jClient {
    private Com4jClient() {}

    public static void main(String[] args) {
        IModel model = ClassFactory.createMSBN()
                .models()
                .add("Espresso", args[0], "", INFERENUM.ine_Default, RECOMMENDENUM.recommendtype_Default);
        for (int i = 0; i < model.modelNodes().count(); i++) {
            System.out.print(model.modelNodes().item(i).name() + " ");
        }
        System.out.println();

        INode scale = model.modelNodes().item("Scale");
        scale.dist().value(0, "Clean", 0.8);
        scale.dist().value(0, "Scaled", 0.2);

        IEngine engine = model.engine();
        engine.evidence().set("Flow", "Slow");
        System.out.printf(Locale.ROOT, "P(Scaled) = %.6f%n", engine.belief(scale, "Scaled"));
        double slow = engine.queryInterface(IEngine2.class).evidenceProbability();
        System.out.printf(Locale.ROOT, "P(Slow) = %.6f%n", slow);
        try {
            engine.belief("Scale", "Rusty");
        } catch (ComException refused) {
            System.out.println(refused.getMessage());
        }
        COM4J.cleanUp();
    }
}
