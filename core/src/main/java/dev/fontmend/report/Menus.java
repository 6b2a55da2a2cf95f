package dev.fontmend.report;

import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.internal.identity.Classes;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A family as the two kinds of font menu show it: Windows' groups of four, and one list of styles. */
final class Menus {
    private static final int PIXELS_PER_EM = 16;
    private static final Comparator<MenuEntry> MENU_ORDER = Comparator.comparing(
                    (MenuEntry entry) -> entry.design().otherWords().length())
            .thenComparing(entry -> entry.design().otherWords())
            .thenComparing(entry -> entry.design().width() != Classes.WIDTH.normal)
            .thenComparing(entry -> entry.design().width())
            .thenComparing(entry -> entry.design().weight())
            .thenComparing(entry -> entry.design().slope().map(StyleWord::name).orElse(""));

    private final String anchor;
    private final List<MenuEntry> entries;
    private final Map<MenuEntry, Integer> numbers = new HashMap<>();
    private final Map<String, List<MenuEntry>> namesakes;
    private final boolean hasBothSlopes;

    private Menus(String anchor, List<MenuEntry> faces) {
        this.anchor = anchor;
        // A face in several containers or subsets is one entry of a menu.
        Map<MenuEntry, MenuEntry> distinct = new LinkedHashMap<>();
        faces.forEach(face -> distinct.putIfAbsent(face.undrawn(), face));
        this.entries = distinct.values().stream().sorted(MENU_ORDER).toList();
        entries.forEach(entry -> numbers.put(entry, numbers.size()));
        this.namesakes = grouped(MenuEntry::postScriptName);
        this.hasBothSlopes = entries.stream()
                        .map(entry -> entry.slot().isItalic())
                        .distinct()
                        .count()
                > 1;
    }

    /** The anchor is the family's, and keeps the names of its drawings apart from those of others. */
    static String of(String anchor, List<MenuEntry> faces) {
        if (faces.isEmpty()) {
            return "";
        }
        Menus menus = new Menus(anchor, faces);
        return Html.fill(
                "<div class=\"menus\">{}<div><h4>In Windows and Word</h4>{}</div>\n<div><h4>In macOS, design programs and CSS</h4>{}</div></div>\n",
                menus.drawings(),
                menus.groupsOfFour(),
                menus.styles());
    }

    private <K> Map<K, List<MenuEntry>> grouped(Function<MenuEntry, K> key) {
        Map<K, List<MenuEntry>> groups = new LinkedHashMap<>();
        entries.forEach(entry -> groups.computeIfAbsent(key.apply(entry), each -> new ArrayList<>())
                .add(entry));
        return groups;
    }

    private String groupsOfFour() {
        StringBuilder table = new StringBuilder(
                "<div class=\"scroll\"><table><tr><th>Menu</th><th>Regular</th><th>Bold</th><th>Italic</th><th>Bold Italic</th></tr>\n");
        // Windows tells names apart only by what it keeps of them.
        grouped(entry -> entry.link().substring(0, Math.min(entry.link().length(), StyleName.MENU_LENGTH)))
                .forEach((name, link) -> {
                    boolean cut = link.stream().anyMatch(entry -> !entry.link().equals(name));
                    table.append(Html.fill("<tr><th>{}{}</th>", Html.text(name), cut ? mark("warning", "cut") : ""));
                    for (LinkedStyle slot : LinkedStyle.values()) {
                        table.append(cell(inSlot(link, slot), isGap(link, slot)));
                    }
                    table.append("</tr>\n");
                });
        return table.append("</table></div>").toString();
    }

    private static List<MenuEntry> inSlot(List<MenuEntry> link, LinkedStyle slot) {
        return link.stream().filter(entry -> entry.slot() == slot).toList();
    }

    /** A link needs a regular. It needs no bold, and an italic only in a family that has italics. */
    private boolean isGap(List<MenuEntry> link, LinkedStyle slot) {
        boolean hasPartner =
                !inSlot(link, LinkedStyle.of(slot.isBold(), !slot.isItalic())).isEmpty();
        return (slot == LinkedStyle.REGULAR && entries.size() > 1) || (hasBothSlopes && hasPartner);
    }

    private String styles() {
        StringBuilder table = new StringBuilder(Html.fill(
                "<div class=\"scroll\"><table><tr><th title=\"usWeightClass and usWidthClass\">Weight, width</th><th>{}</th>{}</tr>\n",
                hasBothSlopes ? "Upright" : "Style",
                hasBothSlopes ? "<th>Italic</th>" : ""));
        grouped(entry -> new MenuEntry.Design(
                        entry.design().otherWords(),
                        entry.design().width(),
                        entry.design().weight(),
                        Optional.empty()))
                .forEach((design, row) -> {
                    table.append(Html.fill("<tr><th>{}, {}</th>", design.weight(), design.width()));
                    for (boolean italic : hasBothSlopes
                            ? List.of(false, true)
                            : List.of(row.get(0).slot().isItalic())) {
                        List<MenuEntry> faces = row.stream()
                                .filter(entry -> entry.slot().isItalic() == italic)
                                .toList();
                        boolean clash =
                                faces.stream().map(MenuEntry::design).distinct().count() < faces.size();
                        table.append(cell(faces, clash, true));
                    }
                    table.append("</tr>\n");
                });
        return table.append("</table></div>").toString();
    }

    private String cell(List<MenuEntry> faces, boolean needed) {
        return cell(faces, faces.size() > 1, needed);
    }

    private String cell(List<MenuEntry> faces, boolean clash, boolean needed) {
        if (faces.isEmpty()) {
            return needed ? "<td class=\"gap\">" + mark("warning", "gap") + "</td>" : "<td></td>";
        }
        StringBuilder cell = new StringBuilder(clash ? "<td class=\"clash\">" + mark("error", "clash") : "<td>");
        faces.forEach(face -> cell.append(label(face)));
        return cell.append("</td>").toString();
    }

    private static String mark(String severity, String word) {
        return Html.fill(" <span class=\"tag {}\">{}</span>", severity, word);
    }

    private String label(MenuEntry face) {
        String name = Html.text(face.style());
        boolean shared = !face.postScriptName().isEmpty()
                && namesakes.getOrDefault(face.postScriptName(), List.of()).size() > 1;
        String shown = face.sample()
                .map(sample -> Html.fill(
                        "<svg width=\"{}\" height=\"{}\" viewBox=\"0 {} {} {}\" role=\"img\" aria-label=\"{}\"><use href=\"#{}\"/></svg>{}",
                        (double) sample.width() * PIXELS_PER_EM / MenuEntry.EM,
                        PIXELS_PER_EM * 1.25,
                        -MenuEntry.EM * 0.95,
                        sample.width(),
                        MenuEntry.EM * 1.25,
                        name,
                        drawingOf(face),
                        sample.spellsStyle() ? "" : " " + name))
                .orElse(name);
        return Html.fill(
                "<div title=\"{}\">{}{}{}</div>",
                Html.text(face.postScriptName()),
                shown,
                face.instances() == 0 ? "" : " <small>" + Spelling.count(face.instances(), "instance") + "</small>",
                shared ? mark("error", "same PostScript name") : "");
    }

    private String drawingOf(MenuEntry face) {
        return anchor + "-menu" + numbers.get(face);
    }

    /** Each face is drawn once, for both menus. */
    private String drawings() {
        StringBuilder all = new StringBuilder();
        entries.forEach(face -> face.sample()
                .ifPresent(sample -> all.append(Html.fill("<g id=\"{}\">{}</g>", drawingOf(face), sample.paths()))));
        return all.isEmpty() ? "" : "<svg class=\"drawings\" aria-hidden=\"true\"><defs>" + all + "</defs></svg>";
    }
}
