package dev.fontmend.patch.internal.ttx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.internal.editing.assign.OtherTable;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.patch.internal.step.StepAction;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The records of the name table, and what CFF says of its font. */
final class TextElements {
    /** All else that ttx writes of a CFF table. */
    static final Set<String> CFF_OUTLINES =
            Set.of(("major minor GlobalSubrs CharStrings Private FDArray FDSelect Encoding"
                            + " charset PaintType CharstringType FontMatrix FontBBox StrokeWidth UniqueID XUID ROS CIDFontVersion"
                            + " CIDFontRevision CIDFontType CIDCount UIDBase SyntheticBase PostScript BaseFontName BaseFontBlend"
                            + " FontName")
                    .split(" "));

    private static final Pattern NOT_IN_XML =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]");

    private TextElements() {}

    static void readNames(Element table, Merge merge) {
        for (Element record : table.childrenAmong("namerecord")) {
            record.allowing("nameID", "platformID", "platEncID", "langID", "unicode");
            NameKey key = new NameKey(
                    record.uint16(record.attribute("platformID")),
                    record.uint16(record.attribute("platEncID")),
                    record.uint16(record.attribute("langID")),
                    record.uint16(record.attribute("nameID")));
            String text = Scalars.trim(record.text());
            boolean isBytes = !isUnicode(key, record) && text.chars().anyMatch(c -> c > '~');
            Predicate<Face> isAsDumped = face -> face.names().orElse(NameTable.empty()).records().stream()
                    .filter(own -> own.key().compareTo(key) == 0)
                    .flatMap(own -> dumped(own, isBytes))
                    .flatMap(TextElements::inXml)
                    .anyMatch(own -> Scalars.trim(own).equals(text));
            merge.text(Registry.of(key), text, record, isBytes ? face -> true : isAsDumped);
            if (isBytes) {
                merge.afterwards(options -> face -> requireSameBytes(face, isAsDumped, record));
            }
        }
    }

    /**
     * Older versions of fontTools write every character. Newer ones write a question mark for those that XML forbids.
     */
    private static Stream<String> inXml(String text) {
        return Stream.of(text, NOT_IN_XML.matcher(text).replaceAll("?"));
    }

    private static boolean isUnicode(NameKey key, Element record) {
        String stated = record.attributes().get("unicode");
        if (stated != null) {
            return record.line().citing(() -> Scalars.truth(stated));
        }
        return key.platform() == Encodings.UNICODE
                || (key.platform() == Encodings.WINDOWS && List.of(0, 1, 10).contains(key.encoding()));
    }

    /** Where the bytes are no text in their encoding, fontTools shows them as Latin-1, or guesses at UTF-16. */
    private static Stream<String> dumped(NameRecord record, boolean isBytes) {
        Optional<String> bytes = record.bytes().map(stored -> new String(stored, ISO_8859_1));
        return record.text().isPresent() && !isBytes
                ? record.text().stream()
                : bytes.stream().flatMap(latin1 -> Stream.of(latin1, latin1.replace("\0", "")));
    }

    private static Edited requireSameBytes(Face face, Predicate<Face> isAsDumped, Element record) {
        if (!isAsDumped.test(face)) {
            throw StepAction.cited(
                    record.error(
                            "has characters that ttx would store as bytes; if they are text, add unicode=\"True\""),
                    record.line(),
                    face);
        }
        return Edited.unchanged(face);
    }

    static void readCff(Element table, Merge merge) {
        Map<String, Target> targets = new LinkedHashMap<>();
        OtherTable.CFF.targets().forEach(target -> targets.put(target.label().substring("CFF.".length()), target));
        List<String> unread = new ArrayList<>();
        Element font = table.part("CFFFont").allowing("name");
        if (font.attributes().containsKey("name")) {
            addCff(Registry.resolve("CFF.FontName"), font.attribute("name"), font, merge);
        }
        for (Element parent : List.of(table, font)) {
            for (Element element : parent.children()) {
                Target target = parent.equals(font) ? targets.get(element.name()) : null;
                if (CFF_OUTLINES.contains(element.name())) {
                    unread.add(element.name());
                } else if (target != null) {
                    addCff(target, element.value(), element, merge);
                } else if (!element.equals(font)) {
                    throw parent.unknown(element, List.copyOf(targets.keySet()));
                }
            }
        }
        unread.removeAll(List.of("major", "minor"));
        if (!unread.isEmpty()) {
            merge.context.warn(table.line() + ": of CFF, only the names, slant, pitch and underline are merged; "
                    + Spelling.some(unread) + " stay as the font has them");
        }
    }

    /** An attribute loses its line breaks, and fontTools reads the strings as Latin-1. */
    private static void addCff(Target target, String value, Element element, Merge merge) {
        if (!target.isText()) {
            merge.field(target, element.decimal(value).toPlainString(), element);
            return;
        }
        merge.text(
                target,
                value,
                element,
                face -> target.get(face).map(Value::text).stream()
                        .flatMap(own -> Stream.of(own, new String(own.getBytes(UTF_8), ISO_8859_1)))
                        .flatMap(TextElements::inXml)
                        .anyMatch(own -> onOneLine(own).equals(onOneLine(value))));
    }

    private static String onOneLine(String text) {
        return text.replaceAll("\\s+", " ").strip();
    }
}
