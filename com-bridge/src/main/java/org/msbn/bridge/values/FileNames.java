package org.msbn.bridge.values;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.com.Host;
import org.msbn.internal.Messages;

/** File names as the client means them: a relative one starts at its current folder, not the JVM's. Thread-safe. */
public final class FileNames {
    private FileNames() {}

    /** Returns the path for a name, and raises {@code failure} if no file can have that name. */
    public static Path resolve(String name, ErrorCode failure) {
        try {
            return Host.current().resolve(name);
        } catch (InvalidPathException e) {
            throw new MsbnException(failure, Messages.quote(name) + " is not a file name: " + e.getReason() + ".", e);
        }
    }
}
