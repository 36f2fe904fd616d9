package org.msbn.tools.pictures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.diagnosis.Conflicts;
import org.msbn.inference.Posterior;
import org.msbn.internal.AtomicFiles;
import org.msbn.internal.Messages;
import org.msbn.model.Model;
import org.msbn.model.Node;
import org.msbn.network.Findings;

/**
 * Lays out and draws models, with causes before their effects. Neither needs a display. Thread-safe, for different
 * models.
 */
public final class Pictures {
    private Pictures() {}

    /**
     * Sets the position of every node, in pixels from the top left: parents above their children, with room for a box of belief bars at each.
     *
     * @throws MsbnException {@link ErrorCode#LIMIT_EXCEEDED} past {@link Limit#PICTURE_PARTS}
     */
    public static void arrange(Model model) {
        List<Node> nodes = model.nodes().stream().toList();
        Function<String, double[]> emptyBars =
                name -> new double[model.nodes().get(name).states().size()];
        List<Point> corners = LayeredLayout.downwards(Diagram.of(model, Findings.none(), emptyBars))
                .corners();
        for (int i = 0; i < nodes.size(); i++) {
            nodes.get(i).setX((int) Math.round(corners.get(i).x()));
            nodes.get(i).setY((int) Math.round(corners.get(i).y()));
        }
    }

    /**
     * Draws the model as {@code .svg} or {@code .png}, with its findings marked and a bar for each belief. A model that
     * cannot infer is drawn without bars. The picture has a layout of its own: the nodes' positions are neither used
     * nor changed. The file is replaced all at once or not at all.
     *
     * @return a sentence about names that a PNG cannot show for want of a font, or none
     * @throws MsbnException {@link ErrorCode#FILE_UNWRITABLE}, {@link ErrorCode#IMPOSSIBLE_EVIDENCE}, or {@link
     *     ErrorCode#LIMIT_EXCEEDED} past {@link Limit#PICTURE_PARTS}
     */
    public static List<String> save(Model model, Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".svg") && !name.endsWith(".png")) {
            throw new MsbnException(
                    ErrorCode.FILE_UNWRITABLE, "Cannot write " + file + ": a picture's name must end in .svg or .png.");
        }
        Diagram.checkSize(model);
        Function<String, double[]> beliefs = beliefs(model);
        Diagram diagram = Diagram.of(model, model.engine().evidence().findings(), beliefs);
        Layout layout = LayeredLayout.forPage(diagram);
        List<String> withoutFont = new ArrayList<>();
        AtomicFiles.replace(file, out -> {
            if (name.endsWith(".svg")) {
                SvgCanvas.write(diagram, layout, out);
            } else {
                withoutFont.addAll(PngCanvas.write(diagram, layout, out));
            }
        });
        return withoutFont.isEmpty()
                ? List.of()
                : List.of("No font here has all the letters of " + Messages.list(withoutFont)
                        + ". Install one, or save the picture as .svg.");
    }

    private static Function<String, double[]> beliefs(Model model) {
        Posterior posterior;
        try {
            posterior = model.engine().reasoner().newPosterior();
        } catch (MsbnException cannotInfer) {
            return Pictures::noBars;
        }
        if (posterior.isImpossible()) {
            // Tables of zeros, through no fault of the findings.
            return Pictures::noBars;
        }
        posterior.setFindings(model.engine().evidence().findings());
        Conflicts.requirePossible(posterior);
        return posterior::beliefs;
    }

    private static double[] noBars(String node) {
        return new double[0];
    }
}
