package dev.fontmend.patch.internal.ttx;

import static java.util.Objects.requireNonNull;

import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.patch.internal.step.Step;
import dev.fontmend.patch.internal.text.TextFile;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.TableLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Reads a ttx file as one step. What it merges is described in docs/ttx.md. */
public final class TtxReader {
    private static final String FONT = "ttFont";
    private static final Pattern XML = Pattern.compile("\\s*+<[?!A-Za-z]");

    private TtxReader() {}

    /** The extension decides, and the content where that says nothing. */
    public static boolean isTtx(TextFile file) {
        return file.hasExtension("ttx", "xml")
                || (!file.hasExtension("csv", "tsv") && XML.matcher(file.text()).lookingAt());
    }

    private static Map<String, BiConsumer<Element, Merge>> readers() {
        Map<String, BiConsumer<Element, Merge>> readers = new LinkedHashMap<>();
        for (TableLayout layout : FieldCatalogue.tables()) {
            readers.put(layout.tag().replace('/', '_'), (table, merge) -> FieldElements.read(layout, table, merge));
        }
        readers.put("name", TextElements::readNames);
        readers.put("CFF", TextElements::readCff);
        readers.put("fvar", FvarElements::read);
        readers.put("STAT", StatElements::read);
        readers.put("gasp", SmallTables::readGasp);
        readers.put("meta", SmallTables::readMeta);
        return readers;
    }

    public static List<Step> read(TextFile file, ReaderContext context) {
        Map<String, BiConsumer<Element, Merge>> readers = readers();
        Element root = XmlTree.read(
                file,
                context.limits().maxPatchDepth(),
                (parent, child) -> parent.equals("ttCollection")
                        || (parent.equals(FONT) && !readers.containsKey(child))
                        || (parent.startsWith("CFF") && TextElements.CFF_OUTLINES.contains(child))
                        || child.equals("extraNames"));
        if (root.name().equals("ttCollection")) {
            throw root.error("holds several fonts; dump one with 'ttx -y NUMBER', and apply it to that face alone");
        }
        List<Element> tables = root.name().equals(FONT) ? root.children() : List.of(root);
        List<Element> foreign = tables.stream()
                .filter(table -> !readers.containsKey(table.name()))
                .toList();
        if (!foreign.isEmpty() && isPartOfTable(foreign.get(0))) {
            throw foreign.get(0).error("is no table; put it inside the element of its table, such as <OS_2> or <name>");
        }
        if (!foreign.isEmpty()) {
            throw foreign.get(0)
                    .line()
                    .error("fontmend has no fields for "
                            + Spelling.some(foreign.stream()
                                    .map(table -> Escapes.quoted(table.name()))
                                    .toList())
                            + "; dump only "
                            + String.join(", ", readers.keySet()).replace('_', '/')
                            + " with 'ttx -t TAG', or merge the file with 'ttx -m'");
        }
        Merge merge = new Merge(context);
        for (Element table : tables) {
            if (table.attributes().containsKey("src")) {
                throw table.error("only names another file; apply that one");
            }
            requireNonNull(readers.get(table.name())).accept(table.allowing(), merge);
        }
        context.canReplace(Leftovers.of(tables));
        return List.of(Step.of(merge.actions()));
    }

    private static boolean isPartOfTable(Element element) {
        return element.attributes().containsKey("value")
                || List.of("namerecord", "panose").contains(element.name());
    }
}
