package org.msbn.com.runtime;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComObject;
import org.msbn.com.ComServer;
import org.msbn.com.Host;
import org.msbn.com.dispatch.Catalog;
import org.msbn.com.dispatch.Coercion;
import org.msbn.com.dispatch.Dispatcher;

/** What this process serves, and how. There is one, from the moment that the loader starts it. Thread-safe. */
final class Service extends Host {
    private static @Nullable Service running;

    final ComServer server;
    final Catalog catalog;
    final Coercion coercion = new Coercion(new SystemLocales());
    final Dispatcher dispatcher;
    final TypeLibrary typeLibrary;
    final String jarFolder;

    Service(ComServer server, String typeLibraryFile, String jarFolder) {
        this.server = server;
        this.catalog = new Catalog(server.library());
        this.dispatcher = new Dispatcher(catalog, coercion);
        this.typeLibrary = new TypeLibrary(typeLibraryFile);
        this.jarFolder = jarFolder;
    }

    static Service get() {
        if (running == null) {
            throw new IllegalStateException("The loader has not started the server.");
        }
        return running;
    }

    static void start(Service service) {
        running = service;
        service.install();
    }

    /** Java fixes its own current folder when it starts, and a local server has another than its client. */
    @Override
    public Path resolve(String fileName) {
        String path = fileName.indexOf('\0') < 0 ? Native.resolve(fileName) : null;
        if (path == null) {
            throw new InvalidPathException(fileName, "No file can have this name");
        }
        return Path.of(path);
    }

    @Override
    public double toDouble(Object variant) {
        return coercion.toDouble(variant, Call.current().lcid());
    }

    @Override
    public boolean cancelKeyPressed() {
        return Call.cancelKeyPressed();
    }

    @Override
    protected int references(ComObject object) {
        return Exports.references(object);
    }
}
