package dev.fontmend.patch.internal.ttx;

import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.patch.internal.text.TextFile;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses XML without a DTD, and so without entities of its own or any other file. */
final class XmlTree {
    private static final String MESSAGE = "Message: ";

    private final TextFile file;
    private final XMLStreamReader xml;
    private final int maxDepth;
    private final BiPredicate<String, String> isUnread;

    private XmlTree(TextFile file, XMLStreamReader xml, int maxDepth, BiPredicate<String, String> isUnread) {
        this.file = file;
        this.xml = xml;
        this.maxDepth = maxDepth;
        this.isUnread = isUnread;
    }

    /** Takes a test, on the names of a parent and its child, for elements whose content need not be kept. */
    static Element read(TextFile file, int maxDepth, BiPredicate<String, String> isUnread) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        int doctype = file.text().indexOf("<!DOCTYPE");
        if (doctype >= 0) {
            throw file.line(file.text().substring(0, doctype + 1).lines().count())
                    .error("a ttx file has no DOCTYPE, and none is read; delete it");
        }
        try {
            return new XmlTree(file, factory.createXMLStreamReader(new StringReader(file.text())), maxDepth, isUnread)
                    .root();
        } catch (XMLStreamException e) {
            String message = String.valueOf(e.getMessage());
            int start = message.indexOf(MESSAGE);
            throw file.line(
                            e.getLocation() == null
                                    ? 1
                                    : Math.max(1, e.getLocation().getLineNumber()))
                    .error("not valid XML: "
                            + Escapes.controls(start < 0 ? message : message.substring(start + MESSAGE.length())));
        }
    }

    private Element root() throws XMLStreamException {
        String declared = xml.getCharacterEncodingScheme();
        if (file.isCodePageGuessed() && declared != null && !declared.matches("(?i)utf-?8|.*(8859-1|1252|latin-?1)")) {
            throw file.line(1)
                    .error("the encoding " + Escapes.quoted(declared) + " is not read; save the file as UTF-8");
        }
        Element root = null;
        try {
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    root = element(1, true);
                }
            }
        } catch (XMLStreamException e) {
            if (root == null || root.name().equals("ttFont")) {
                throw e;
            }
            throw root.error("is followed by more; put <ttFont> and </ttFont> around all of it");
        }
        if (root == null) {
            throw file.line(1).error("the file has no XML element");
        }
        return root;
    }

    private Element element(int depth, boolean kept) throws XMLStreamException {
        String name = xml.getLocalName();
        Line line = file.line(xml.getLocation().getLineNumber());
        if (depth > maxDepth) {
            throw new LimitExceededException("the patch is nested deeper than the limit of " + maxDepth)
                    .in(line.file(), line.number());
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        List<Element> children = new ArrayList<>();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                Element child = element(depth + 1, kept && !isUnread.test(name, xml.getLocalName()));
                if (kept) {
                    children.add(child);
                }
            } else if (kept && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
                text.append(xml.getText());
            }
        }
        return new Element(name, line, attributes, text.toString(), children);
    }
}
