package dev.fontmend.internal.editing.naming;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.face.VersionText;
import dev.fontmend.internal.identity.SplitName;
import dev.fontmend.internal.identity.StandardNames;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.table.Os2Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Name ID 3: free text, which mostly holds the full or the PostScript name between a maker, a version and a date. */
final class UniqueIds {
    private static final int TAG_LENGTH = 4;
    private static final int LONGEST_STYLE = 80;

    private UniqueIds() {}

    /** The usual form: version, vendor and PostScript name. */
    static String of(Face face, String postScriptName) {
        String vendor = PostScriptNames.legal(
                Tables.value(face, Os2Fields.ACH_VEND_ID).map(Value::text).orElse(""));
        boolean named = !vendor.isEmpty() && Tables.getOr(face, Os2Fields.ACH_VEND_ID, 0) != 0;
        return versionOf(face) + (named ? vendor + ";" : "") + postScriptName;
    }

    static String versionOf(Face face) {
        return VersionText.number(face).map(number -> number + ";").orElse("");
    }

    /**
     * The places in the text that name the font. The maker may have the same name as the family; that one comes first,
     * and has no style after it.
     */
    private static List<SplitName> places(String text, String family, StyleName style) {
        List<SplitName> all = SplitName.everywhere(text, family);
        List<SplitName> styled = new ArrayList<>();
        for (SplitName place : all) {
            if (styleLength(place, style) > 0) {
                styled.add(place);
            }
        }
        return styled.isEmpty() ? all.subList(Math.max(0, all.size() - 1), all.size()) : styled;
    }

    /** How far the words of a style go on after the family. */
    private static int styleLength(SplitName place, StyleName style) {
        String after =
                place.text().substring(place.end(), Math.min(place.text().length(), place.end() + LONGEST_STYLE));
        Set<String> meanings = StyleName.ofCompact(style.toString()).meanings();
        int end = 0;
        for (Word word : StyleName.ofCompact(after).words()) {
            String gap = after.substring(end, word.start());
            if (gap.length() > 1
                    || !" -_".contains(gap)
                    || !(word.isWeightWidthOrSlope() || meanings.contains(word.meaning()))) {
                break;
            }
            end = word.end();
        }
        return end;
    }

    /** Empty if the text holds neither the old PostScript name nor the old family. */
    static Optional<String> renamed(String text, FamilySubstitution renaming, String oldPostScript, String postScript) {
        int at = oldPostScript.equals(renaming.from()) ? -1 : indexOf(oldPostScript, text);
        if (at >= 0) {
            return Optional.of(renamed(text.substring(0, at), renaming, List.of())
                    + postScript
                    + renamed(text.substring(at + oldPostScript.length()), renaming, List.of()));
        }
        List<SplitName> places = places(text, renaming.from(), renaming.style());
        return places.isEmpty() ? Optional.empty() : Optional.of(renamed(text, renaming, places));
    }

    /** Apart from the sure places, the family counts with a style, or alone in a field that is no vendor's tag. */
    private static String renamed(String text, FamilySubstitution renaming, List<SplitName> sure) {
        List<SplitName> all = SplitName.everywhere(text, renaming.from());
        StringBuilder renamed = new StringBuilder(text);
        for (int i = all.size() - 1; i >= 0; i--) {
            SplitName place = all.get(i);
            String rest = place.after().stripLeading();
            boolean alone =
                    place.family().length() > TAG_LENGTH && (rest.isEmpty() || !Character.isLetter(rest.charAt(0)));
            if (sure.contains(place) || alone || styleLength(place, renaming.style()) > 0) {
                renamed.replace(place.start(), place.end(), renaming.asFound(place));
            }
        }
        return renamed.toString();
    }

    /** Where a name last stands in the text, unless that is inside a word; or -1. */
    private static int indexOf(String name, String text) {
        int at = name.isEmpty() ? -1 : text.lastIndexOf(name);
        int end = at + name.length();
        boolean inside = at < 0
                || (at > 0 && Character.isLetter(text.charAt(at - 1)))
                || (end < text.length() && Character.isLetter(text.charAt(end)));
        return inside ? -1 : at;
    }

    /** Empty if the text holds neither the old PostScript name nor the family. */
    static Optional<String> restyled(
            String text, StandardNames old, String oldPostScript, String full, String postScript) {
        List<SplitName> places = places(text, old.family(), old.style());
        int at = indexOf(oldPostScript, text);
        if (at >= 0 && (places.isEmpty() || oldPostScript.contains("-"))) {
            return Optional.of(text.substring(0, at) + postScript + text.substring(at + oldPostScript.length()));
        }
        StringBuilder restyled = new StringBuilder(text);
        for (int i = places.size() - 1; i >= 0; i--) {
            SplitName place = places.get(i);
            int end = place.end() + styleLength(place, old.style());
            boolean spaced =
                    text.substring(place.start(), end).contains(" ") || (end == place.end() && text.contains(" "));
            restyled.replace(place.start(), end, spaced ? full : postScript);
        }
        return places.isEmpty() ? Optional.empty() : Optional.of(restyled.toString());
    }
}
