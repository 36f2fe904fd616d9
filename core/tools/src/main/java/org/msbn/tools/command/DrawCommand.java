package org.msbn.tools.command;

import org.msbn.model.Model;
import org.msbn.tools.pictures.Pictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code msbn draw}. */
@Command(
        name = "draw",
        customSynopsis = "msbn draw [OPTIONS] MODEL FILE",
        description = "Draw a model as .svg or .png, with its beliefs as bars and the findings marked.",
        footer = {"  msbn draw pump.xbn pump.svg", "  msbn draw pump.xbn --set Noise=Loud -o pump.png"})
final class DrawCommand extends ModelCommand {
    @Mixin
    FileOutput destination = new FileOutput();

    @Override
    void answer(Model model, Names names) {
        Pictures.save(model, destination.file(this)).forEach(msbn::warn);
    }
}
