/** MSBN3Lib as annotated Java interfaces, and the tools that generate its other forms. */
module org.msbn.typelib {
    requires static transitive org.jspecify;

    exports org.msbn.typelib.annotation;
    exports org.msbn.typelib.generator;
    exports org.msbn.typelib.meta;
    exports org.msbn.typelib.msbn3;
}
