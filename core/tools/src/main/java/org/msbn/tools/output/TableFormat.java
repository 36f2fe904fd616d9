package org.msbn.tools.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.AtomicFiles;

/** The ways to write a table. All text is UTF-8. */
public enum TableFormat {
    /** Aligned columns, for a person. */
    TABLE,
    TSV,
    CSV,
    /** An array of objects, whose keys are the header. */
    JSON,
    XLSX;

    /** Returns the format that a file's extension names, if any. */
    public static Optional<TableFormat> byExtension(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".csv" -> Optional.of(CSV);
            case ".tsv", ".tab", ".txt" -> Optional.of(TSV);
            case ".json" -> Optional.of(JSON);
            case ".xlsx" -> Optional.of(XLSX);
            default -> Optional.empty();
        };
    }

    /**
     * Returns the format that a file's extension names.
     *
     * @throws MsbnException {@link ErrorCode#FILE_UNWRITABLE}
     */
    public static TableFormat ofFile(Path file) {
        return byExtension(file)
                .orElseThrow(() -> new MsbnException(
                        ErrorCode.FILE_UNWRITABLE,
                        "Cannot write " + file + ": its name must end in .csv, .tsv, .xlsx or .json."));
    }

    /** Replaces a file, all at once or not at all. */
    public void save(Rows rows, Path file) {
        AtomicFiles.replace(file, out -> {
            if (this == CSV || this == TSV) {
                try (OutputStream marked = new MarkedIfNeeded(out)) {
                    write(rows, marked);
                }
            } else {
                write(rows, out);
            }
        });
    }

    /** Writes to a stream, and leaves it open. */
    public void write(Rows rows, OutputStream out) throws IOException {
        TableWriter writer = switch (this) {
            case TABLE -> new AlignedWriter(out);
            case TSV -> new DelimitedWriter(out, '\t');
            case CSV -> new DelimitedWriter(out, ',');
            case JSON -> new JsonWriter(out);
            case XLSX -> new XlsxWriter(out);
        };
        try {
            rows.sendTo(values -> {
                try {
                    writer.row(values);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            writer.finish();
        } catch (MsbnException refusal) {
            if (this == CSV || this == TSV) {
                // What has gone down a pipe must not end in the middle of a number.
                writer.finish();
            }
            throw refusal;
        } catch (UncheckedIOException e) {
            throw e.getCause() == null ? new IOException(e) : e.getCause();
        }
    }
}
