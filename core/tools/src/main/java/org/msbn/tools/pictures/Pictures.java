package org.msbn.tools.pictures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import org.msbn.network.Network;

/**
 * Lays out and draws models, with causes before their effects. Neither needs a display. Thread-safe, for different
 * models.
 */
public final class Pictures {
    private static final String NO_BARS = "The picture has no bars. ";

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
        List<Point> corners = model.supervise(
                        () -> LayeredLayout.downwards(Diagram.of(model, Findings.none(), emptyBars)))
                .corners();
        // A listener of the progress may have removed a node, which must fail before any other is moved.
        nodes.forEach(Node::name);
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
     * @return a sentence on why there are no bars, and one about names that a PNG cannot show for want of a font; or none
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
        return model.supervise(() -> draw(model, file, name.endsWith(".svg")));
    }

    private static List<String> draw(Model model, Path file, boolean asSvg) {
        List<String> warnings = new ArrayList<>();
        Diagram diagram = diagram(model, warnings);
        Layout layout = LayeredLayout.forPage(diagram);
        List<String> withoutFont = new ArrayList<>();
        AtomicFiles.replace(file, out -> {
            if (asSvg) {
                SvgCanvas.write(diagram, layout, out);
            } else {
                withoutFont.addAll(PngCanvas.write(diagram, layout, out));
            }
        });
        if (!withoutFont.isEmpty()) {
            warnings.add("No font here has all the letters of " + Messages.list(withoutFont)
                    + ". Install one, or save the picture as .svg.");
        }
        return List.copyOf(warnings);
    }

    private static Diagram diagram(Model model, List<String> warnings) {
        Findings findings = model.engine().evidence().findings();
        try {
            Posterior posterior = model.engine().reasoner().given(findings);
            if (!posterior.isImpossible()
                    || !posterior.reasoner().newPosterior().isImpossible()) {
                Conflicts.requirePossible(posterior);
                Network network = posterior.network();
                double[][] beliefs =
                        posterior.beliefsOf(IntStream.range(0, network.size()).toArray());
                return Diagram.of(model, findings, node -> beliefs[network.indexOf(node)]);
            }
            warnings.add(NO_BARS + "The model allows no case at all: each meets a row of zeros.");
        } catch (MsbnException refusal) {
            if (refusal.code() == ErrorCode.CANCELLED || refusal.code() == ErrorCode.IMPOSSIBLE_EVIDENCE) {
                throw refusal;
            }
            warnings.add(NO_BARS + refusal.getMessage());
        }
        return Diagram.of(model, findings, node -> new double[0]);
    }
}
