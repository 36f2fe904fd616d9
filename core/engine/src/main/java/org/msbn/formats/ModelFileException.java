package org.msbn.formats;

import java.util.List;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/** A file whose content is refused. The message is {@code PATH(LINE) error: cause}. Thread-safe. */
public final class ModelFileException extends MsbnException {
    private static final long serialVersionUID = 1;

    /** The warnings, then the error. */
    private final FileMessage[] messages;

    /** Creates the failure of reading {@code path}, after those warnings. */
    public ModelFileException(ErrorCode code, String path, List<FileMessage> warnings, FileMessage error) {
        super(code, error.describe(path));
        messages = warnings.toArray(new FileMessage[warnings.size() + 1]);
        messages[warnings.size()] = error;
    }

    /** Returns the line and the cause. */
    public FileMessage error() {
        return messages[messages.length - 1];
    }

    /** Returns the warnings that came before the error, and last the error. */
    public List<FileMessage> messages() {
        return List.of(messages);
    }
}
