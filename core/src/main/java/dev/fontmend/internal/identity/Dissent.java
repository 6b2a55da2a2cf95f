package dev.fontmend.internal.identity;

import dev.fontmend.internal.format.cff.CffNames;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.NameId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A name or field that disagrees with the family or style that was read from the others. */
public record Dissent(String field, String subject, String problem) {
    public static final String FAMILY = "family";
    public static final String STYLE = "style";

    public static List<Dissent> from(StatedIdentity stated) {
        List<Dissent> all = new ArrayList<>();
        if (!stated.family().isEmpty()) {
            inNames(stated, all);
        }
        for (Classes scale : Classes.values()) {
            OptionalInt stored = stated.witnesses.number(scale.field);
            if (stored.isPresent() && !scale.admits(stored.getAsInt(), stated.style(), stated.family())) {
                all.add(new Dissent(
                        scale.field.qualifiedName(),
                        Spelling.ofConstant(scale),
                        scale.field + " is " + stored.getAsInt() + " and the style is " + quoted(stated.style())));
            }
        }
        inVote(Vote.onBold(stated), "bold", stated.style().isBold(), all);
        inVote(Vote.onItalic(stated), "italic", stated.style().isItalic(), all);
        return all;
    }

    private static void inNames(StatedIdentity stated, List<Dissent> all) {
        Witnesses witnesses = stated.witnesses;
        String family = stated.family();
        StyleName style = stated.style();
        String linked = witnesses.name(NameId.FAMILY);
        String subfamily = witnesses.name(NameId.SUBFAMILY);
        if (!linked.isEmpty() && SplitName.of(linked, family, style).match() == SplitName.Match.UNRELATED) {
            all.add(ofFamily("name.1", linked, family));
        } else if (!linked.isEmpty() && !subfamily.isEmpty() && !isLinkedAs(stated)) {
            all.add(new Dissent(
                    "name.2",
                    STYLE,
                    "name.1 and name.2 are " + quoted(linked) + " and " + quoted(subfamily) + ", and the style is "
                            + quoted(style)));
        }
        String typographic = witnesses.name(NameId.TYPOGRAPHIC_SUBFAMILY);
        if (!typographic.isEmpty() && !StyleName.of(typographic).meanings().equals(style.meanings())) {
            all.add(ofStyle("name.17", typographic, style));
        }
        String full = witnesses.name(NameId.FULL_NAME);
        if (!full.isEmpty()
                && SplitName.of(full, family, style).match() == SplitName.Match.UNRELATED
                && SplitName.of(full, linked, style).match() == SplitName.Match.UNRELATED
                && !full.equals(witnesses.name(NameId.POSTSCRIPT_NAME))) {
            all.add(ofFamily("name.4", full, family));
        } else {
            inName("name.4", full, stated, all);
        }
        inName("name.6", witnesses.name(NameId.POSTSCRIPT_NAME), stated, all);
        inName("CFF." + CffNames.FULL_NAME, witnesses.cffName(CffNames.FULL_NAME), stated, all);
        String wws = witnesses.name(NameId.WWS_SUBFAMILY);
        if (!wws.isEmpty() && !SplitName.agree(StyleName.of(wws), style.weightWidthAndSlope(), family, false)) {
            all.add(ofStyle("name.22", wws, style));
        }
        StyleName attributes = witnesses.attributes();
        if (!SplitName.agree(attributes, style, family, true)) {
            all.add(ofStyle("STAT", attributes.toString(), style));
        }
    }

    /** A maker may link any heavier weight as the bold of a lighter one. */
    private static boolean isLinkedAs(StatedIdentity stated) {
        StyleName linked = StyleName.ofCompact(stated.linkedStyle().toString());
        StyleName style = stated.style();
        if (linked.isBold()
                && Classes.WEIGHT.usual(style, "") > Classes.WEIGHT.usual(linked.without(StyleWord.BOLD), "")) {
            linked = linked.without(StyleWord.Kind.WEIGHT);
            style = style.without(StyleWord.Kind.WEIGHT);
        }
        return SplitName.agree(linked, style, stated.family(), false)
                || SplitName.agree(linked, style.asLinkedIn(stated.witnesses.tags()), stated.family(), false);
    }

    private static void inName(String field, String text, StatedIdentity stated, List<Dissent> all) {
        StyleName style = stated.style();
        if (!text.isEmpty() && !SplitName.of(text, stated.family(), style).states(style, stated.family())) {
            all.add(ofStyle(field, text, style));
        }
    }

    private static Dissent ofFamily(String field, String text, String family) {
        return new Dissent(field, FAMILY, field + " is " + quoted(text) + " and the family is " + quoted(family));
    }

    private static Dissent ofStyle(String field, String text, StyleName style) {
        return new Dissent(field, STYLE, field + " says " + quoted(text) + " and the style is " + quoted(style));
    }

    /**
     * Reports the fields that were outvoted. If there is no majority, it reports those that differ from the style's
     * name.
     */
    private static void inVote(Vote vote, String subject, boolean named, List<Dissent> all) {
        boolean verdict = vote.majority().orElse(named);
        List<String> others = new ArrayList<>();
        for (Map.Entry<String, Boolean> says : vote.votes().entrySet()) {
            if (says.getValue() == verdict) {
                others.add(says.getKey());
            }
        }
        for (Map.Entry<String, Boolean> says : vote.votes().entrySet()) {
            if (says.getValue() != verdict) {
                all.add(new Dissent(
                        says.getKey(),
                        subject,
                        says.getKey() + " says " + (verdict ? "not " : "") + subject + ", against "
                                + String.join(", ", others)));
            }
        }
    }

    private static String quoted(Object text) {
        return Escapes.quoted(text.toString());
    }
}
