package org.msbn.installer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.msbn.typelib.meta.ComClass;
import org.msbn.typelib.meta.ComInterface;
import org.msbn.typelib.meta.Library;

/** Every registry value that makes a library's classes creatable and its interfaces callable across processes. */
final class Registration {
    private static final String PRODUCT = "MSBN for Java";
    private static final String HOME = "[INSTALLDIR]";
    private static final String TYPE_LIBRARY_MARSHALER = "{00020424-0000-0000-C000-000000000046}";
    private static final String DISPATCH_MARSHALER = "{00020420-0000-0000-C000-000000000046}";

    private final List<RegistryEntry> entries = new ArrayList<>();
    private final String libraryId;
    private final String version;

    private Registration(Library library) {
        libraryId = braced(library.id());
        version = "%x.%x".formatted(library.major(), library.minor());
    }

    static List<RegistryEntry> of(Library library) {
        var registration = new Registration(library);
        for (int view : new int[] {32, 64}) {
            library.classes().forEach(type -> registration.addClass(view, type));
            library.interfaces().forEach(type -> registration.addInterface(view, type));
        }
        registration.addTypeLibrary(library);
        return List.copyOf(registration.entries);
    }

    private void addClass(int view, ComClass type) {
        String progId = type.progId();
        if (progId == null) {
            return;
        }
        String clsid = braced(type.clsid());
        String versioned = progId + ".1";
        String title = progId + " (" + PRODUCT + ")";
        // A 64-bit host that holds an unfit JVM falls back to the local server, so both views name it.
        new Tree(view, "CLSID\\" + clsid)
                .set("", title)
                .set("InprocServer32", HOME + "msbn" + view + ".dll")
                .set("InprocServer32", "ThreadingModel", "Apartment")
                .set("LocalServer32", '"' + HOME + "msbn-server.exe\"")
                .set("ProgID", versioned)
                .set("VersionIndependentProgID", progId)
                .set("Programmable", "")
                .set("TypeLib", libraryId)
                .set("Version", version);
        if (view == 64) {
            new Tree(view, progId).set("", title).set("CLSID", clsid).set("CurVer", versioned);
            new Tree(view, versioned).set("", title).set("CLSID", clsid);
        }
    }

    private void addInterface(int view, ComInterface type) {
        new Tree(view, "Interface\\" + braced(type.iid()))
                .set("", type.name())
                .set("ProxyStubClsid32", type.isEvents() ? DISPATCH_MARSHALER : TYPE_LIBRARY_MARSHALER)
                .set("TypeLib", libraryId)
                .set("TypeLib", "Version", version);
    }

    // A macro's reference to version 1.0 finds this one: COM takes a higher minor version where the exact one is
    // absent.
    private void addTypeLibrary(Library library) {
        new Tree(64, "TypeLib\\" + libraryId)
                .set(version, library.name() + " (" + PRODUCT + ")")
                .set(version + "\\0\\win32", HOME + "msbn32.tlb")
                .set(version + "\\0\\win64", HOME + "msbn64.tlb")
                .set(version + "\\FLAGS", "0")
                .set(version + "\\HELPDIR", HOME);
    }

    private static String braced(UUID id) {
        return "{" + id.toString().toUpperCase(Locale.ROOT) + "}";
    }

    private final class Tree {
        private final int view;
        private final String key;

        Tree(int view, String key) {
            this.view = view;
            this.key = key;
        }

        Tree set(String subkey, String defaultValue) {
            return set(subkey, "", defaultValue);
        }

        Tree set(String subkey, String name, String value) {
            entries.add(new RegistryEntry(view, key, subkey, name, value));
            return this;
        }
    }
}
