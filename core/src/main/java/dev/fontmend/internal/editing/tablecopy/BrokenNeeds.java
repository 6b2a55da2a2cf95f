package dev.fontmend.internal.editing.tablecopy;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.needs.Breach;
import dev.fontmend.internal.format.needs.Removal;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Tags;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Refuses a drop or a copy that leaves the font inconsistent, and warns of one that may change how it looks. */
final class BrokenNeeds {
    private BrokenNeeds() {}

    static void ofDrop(String tag, Face before, Draft draft) {
        TableSet after = Tables.of(draft.face());
        List<Breach> breaches = Breach.all(Tables.of(before), after, after, Set.of()).stream()
                .filter(breach -> breach.need().resource().suppliers().contains(tag))
                .toList();
        report(breaches, breach -> adviceOnDrop(tag, breach, before, after), draft);
    }

    static void ofCopy(Set<String> tags, Face source, Face before, Draft draft) {
        List<Breach> breaches = Breach.all(Tables.of(before), Tables.of(draft.face()), Tables.of(source), tags);
        report(breaches, breach -> adviceOnCopy(breach, tags, source), draft);
    }

    private static void report(List<Breach> breaches, Function<Breach, String> advice, Draft draft) {
        for (Breach breach : breaches) {
            if (breach.isHarmful()) {
                draft.refuseUnlessForced(new EditException(breach.problem() + advice.apply(breach)));
            }
        }
        // A variable font has half a dozen tables that rely on avar, and one of them makes the point.
        Set<String> suppliers = new HashSet<>();
        for (Breach breach : breaches) {
            if (suppliers.add(breach.supplier()) || breach.isHarmful()) {
                draft.warn(breach.problem());
            }
        }
    }

    /** Advises dropping more only if those tables are of no use alone, and the drop is then complete. */
    private static String adviceOnDrop(String tag, Breach breach, Face before, TableSet after) {
        List<String> dropped =
                before.tags().stream().filter(each -> !after.has(each)).toList();
        Removal removal = Removal.of(Tables.of(before), dropped);
        List<String> more = removal.tags().stream().filter(after::has).toList();
        List<String> stillOfUse =
                more.stream().filter(each -> !removal.leavesUseless(each)).toList();
        if (stillOfUse.isEmpty()) {
            return "; add "
                    + more.stream()
                            .map(each -> new TableTarget(each).label() + "=")
                            .collect(Collectors.joining(" ")) + " to drop them together";
        }
        if (tag.equals(Tag.FVAR)) {
            return "; " + Tags.display(stillOfUse.get(0))
                    + " varies and the font still needs it, so make a static font with an instancer, such as fonttools varLib.instancer";
        }
        return breach.need().table().equals(Tag.GLYF) || more.contains(Tag.GLYF)
                ? "; the glyphs have instructions, so remove the hinting with a tool for that, such as ttfautohint"
                : "";
    }

    private static String adviceOnCopy(Breach breach, Set<String> copied, Face source) {
        String missing = copied.contains(breach.need().table())
                ? breach.supplier()
                : breach.need().table();
        // Copying fvar does not make a font vary, and copying cmap does not make it draw.
        boolean canFollow = !missing.equals(Tag.FVAR) && !missing.equals(Tag.CMAP);
        return canFollow && !copied.contains(missing) && source.tags().contains(missing)
                ? "; copy " + new TableTarget(missing).label() + " too"
                : "";
    }
}
