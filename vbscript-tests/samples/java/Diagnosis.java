import java.nio.file.Path;
import java.util.Locale;
import org.msbn.model.Engine;
import org.msbn.model.Model;

/** The Java API, on any system and with no COM: {@code java -cp msbn.jar Diagnosis.java ../models/espresso.dsc}. */
public final class Diagnosis {
    private Diagnosis() {}

    public static void main(String[] args) {
        Engine engine = Model.open(Path.of(args[0])).engine();
        engine.evidence().set("Flow", "Slow");
        System.out.printf(Locale.ROOT, "P(Scaled) = %.6f%n", engine.belief("Scale", "Scaled"));
        System.out.println("Look next at " + engine.recommendations().names().get(0));
    }
}
