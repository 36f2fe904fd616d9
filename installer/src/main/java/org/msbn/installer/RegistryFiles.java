package org.msbn.installer;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.msbn.typelib.generator.Declarations;
import org.msbn.typelib.msbn3.Msbn3;

/** Writes the registry entries in their two forms: a WiX include file, and the table that is installed beside the DLLs. */
public final class RegistryFiles {
    private RegistryFiles() {}

    /** Takes the path of the table, then that of the include file. */
    public static void main(String[] args) throws IOException, XMLStreamException {
        List<RegistryEntry> entries = Registration.of(Declarations.read(Msbn3.class));
        Files.writeString(Path.of(args[0]), table(entries));
        Files.writeString(Path.of(args[1]), wixInclude(entries));
    }

    static String table(List<RegistryEntry> entries) {
        return entries.stream()
                .map(e -> String.join("\t", String.valueOf(e.view()), e.tree(), e.subkey(), e.name(), e.value()))
                .collect(joining("\n", "", "\n"));
    }

    /** Returns the components Registry32 and Registry64. A component's width picks the view that it writes to. */
    static String wixInclude(List<RegistryEntry> entries) throws XMLStreamException {
        var text = new StringWriter();
        XMLStreamWriter xml = XMLOutputFactory.newFactory().createXMLStreamWriter(text);
        xml.writeStartElement("Include");
        for (int view : new int[] {32, 64}) {
            writeComponent(
                    xml, view, entries.stream().filter(e -> e.view() == view).toList());
        }
        xml.writeEndDocument();
        return text.toString();
    }

    private static void writeComponent(XMLStreamWriter xml, int view, List<RegistryEntry> entries)
            throws XMLStreamException {
        xml.writeStartElement("Component");
        xml.writeAttribute("Id", "Registry" + view);
        xml.writeAttribute("Guid", "$(var.Registry" + view + "Guid)");
        xml.writeAttribute("Win64", view == 64 ? "yes" : "no");
        for (RegistryEntry entry : entries) {
            xml.writeStartElement("RegistryKey");
            xml.writeAttribute("Root", "$(var.Root)");
            xml.writeAttribute("Key", "Software\\Classes\\" + entry.key());
            xml.writeEmptyElement("RegistryValue");
            xml.writeAttribute("Type", "string");
            if (!entry.name().isEmpty()) {
                xml.writeAttribute("Name", entry.name());
            }
            xml.writeAttribute("Value", entry.value());
            if (entry.equals(entries.get(0))) {
                xml.writeAttribute("KeyPath", "yes");
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
}
