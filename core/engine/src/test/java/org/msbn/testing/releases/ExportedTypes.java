package org.msbn.testing.releases;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The types of one library that its users can name.
 *
 * @param module the library's module; without one, every package counts but those named {@code internal}
 * @param types the public and protected types of the exported packages, by name
 */
record ExportedTypes(Optional<ModuleDescriptor> module, List<Class<?>> types) {
    private static final String CLASS = ".class";

    /** Reads the jar or the folder from which a class was loaded. */
    static ExportedTypes beside(Class<?> member) throws IOException {
        Path source = Path.of(URI.create(
                member.getProtectionDomain().getCodeSource().getLocation().toString()));
        if (Files.isDirectory(source)) {
            return under(source, member.getClassLoader());
        }
        try (FileSystem jar = FileSystems.newFileSystem(source)) {
            return under(jar.getPath("/"), member.getClassLoader());
        }
    }

    private static ExportedTypes under(Path root, ClassLoader loader) throws IOException {
        Optional<ModuleDescriptor> module = descriptor(root.resolve("module-info.class"));
        try (Stream<Path> files = Files.walk(root)) {
            return new ExportedTypes(
                    module,
                    files.map(file -> root.relativize(file).toString().replaceAll("[/\\\\]", "."))
                            .filter(name -> name.endsWith(CLASS) && !name.endsWith("-info" + CLASS))
                            .map(name -> name.substring(0, name.length() - CLASS.length()))
                            .filter(name -> isExported(module, name.substring(0, name.lastIndexOf('.'))))
                            .sorted()
                            .<Class<?>>map(name -> load(name, loader))
                            .filter(ExportedTypes::isAccessible)
                            .toList());
        }
    }

    private static Optional<ModuleDescriptor> descriptor(Path file) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(ModuleDescriptor.read(in));
        }
    }

    private static boolean isExported(Optional<ModuleDescriptor> module, String packageName) {
        return module.map(descriptor -> descriptor.exports().stream()
                        .anyMatch(export ->
                                !export.isQualified() && export.source().equals(packageName)))
                .orElse(!packageName.contains(".internal"));
    }

    private static Class<?> load(String name, ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(name + " is not on the class path", e);
        }
    }

    /** Tells whether code in another package can name the type. */
    static boolean isAccessible(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return isAccessible(type.getModifiers()) && (outer == null || isAccessible(outer));
    }

    static boolean isAccessible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
