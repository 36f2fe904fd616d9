import org.jspecify.annotations.NullMarked;

/** Bayesian networks: editing, exact inference, diagnosis, learning and file formats. */
@NullMarked
module org.msbn.engine {
    requires static org.jspecify;
    requires java.xml;

    exports org.msbn;
}
