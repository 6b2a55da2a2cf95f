package dev.fontmend.internal.editing.naming;

import dev.fontmend.internal.identity.SplitName;
import dev.fontmend.internal.identity.SplitName.Match;
import dev.fontmend.internal.identity.StandardNames;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.table.NameId;

/** Replaces one family with another inside each kind of name, and keeps the style: "Foo Bold" becomes "Bar Bold". */
record FamilySubstitution(String from, String to, StyleName style) {
    private SplitName split(String text) {
        return SplitName.of(text, from, style);
    }

    boolean isIn(String text) {
        return !SplitName.everywhere(text, from).isEmpty();
    }

    /** The new text of a name that menus show. One that holds only a style, such as ID 2, is returned as it is. */
    String name(int nameId, String text) {
        return switch (nameId) {
            case NameId.FAMILY -> linkedFamily(text);
            case NameId.FULL_NAME, NameId.MAC_FULL_NAME -> fullName(text);
            case NameId.TYPOGRAPHIC_FAMILY -> isIn(text) ? spaced(text, StyleName.NONE) : to;
            case NameId.WWS_FAMILY -> spaced(text, style.otherWords());
            default -> text;
        };
    }

    /**
     * The new ID 1. It ignores Bold and Italic, so that the four faces that are linked by ID 1 all get the same text.
     */
    private String linkedFamily(String text) {
        String name = spaced(text, style.linkWords().without(StyleWord.BOOK));
        if (name.length() <= StyleName.MENU_LENGTH || !name.startsWith(to + " ")) {
            return name;
        }
        return StyleName.of(name.substring(to.length())).inMenuAfter(to);
    }

    /**
     * Replaces the family in a name with spaces. If the name's own style cannot be told from its family, the given
     * words are used as the style.
     */
    String spaced(String text, StyleName words) {
        SplitName split = split(text);
        if (split.match() == Match.WHOLE) {
            return split.before() + to + split.after();
        }
        StyleName own = text.indexOf(' ') < 0 ? split.style() : StyleName.of(split.after());
        boolean complete = split.match() == Match.ABBREVIATED || SplitName.agree(own, words, from, false);
        return (complete ? own.spelledOut() : words).without(StyleWord.REGULAR).after(to);
    }

    String fullName(String text) {
        SplitName split = split(text);
        if (split.match() == Match.WHOLE) {
            return split.before() + asFound(split) + split.after();
        }
        return split.states(style, from)
                ? spaced(text, style)
                : style.without(StyleWord.REGULAR).after(to);
    }

    /**
     * The new family, written without spaces if the old one was: "FooSans-Bold". A family of one word counts as written
     * so if a hyphen follows it.
     */
    String asFound(SplitName split) {
        boolean compact = !split.family().contains(" ")
                && (from.contains(" ")
                        || (split.after().startsWith("-") && !split.after().contains(" ")));
        return compact ? PostScriptNames.ofFamily(to) : to;
    }

    /** The face's own PostScript name. */
    String postScriptName(String text) {
        SplitName split = split(text);
        if (split.match() == Match.WHOLE
                && (SplitName.isAscii(from) || !split.after().isEmpty())) {
            return StandardNames.postScriptName(split.before(), to, split.after());
        }
        boolean complete =
                split.after().contains("-") && (split.match() == Match.ABBREVIATED || split.states(style, from));
        return complete
                ? StandardNames.postScriptName("", to, split.after())
                : new StandardNames(to, style).postScriptName();
    }

    /** The PostScript name of an instance, whose style is not the face's. */
    String instanceName(String text) {
        SplitName split = split(text);
        boolean bare = split.match() == Match.UNRELATED && split.after().isEmpty();
        return StandardNames.postScriptName(
                split.before(), to, slopeLostWith(split) + (bare ? "-" + text : split.after()));
    }

    /** Name ID 25. */
    String variationsPrefix(String text) {
        SplitName split = split(text);
        return PostScriptNames.ofFamily(split.before() + to + slopeLostWith(split) + split.after());
    }

    /**
     * Returns "Italic" if replacing the family would drop what told an italic file's names from the upright file's, as
     * in "FooItalic-Bold".
     */
    private String slopeLostWith(SplitName split) {
        return split.match() != Match.WHOLE
                        && style.isItalic()
                        && !split.style().isItalic()
                ? "Italic"
                : "";
    }
}
