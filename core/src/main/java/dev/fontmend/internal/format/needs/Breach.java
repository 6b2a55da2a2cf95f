package dev.fontmend.internal.format.needs;

import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.text.Tags;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A need that a change of whole tables has broken.
 *
 * @param isHarmful false if the font still works, and may only look different
 */
public record Breach(Need need, boolean isHarmful, String problem) {
    /**
     * Judges every table of the result, also those that stay. A fault that the font had before is no breach.
     *
     * @param copied the tables of the result that come from the source; the others come from the font as it was before
     */
    public static List<Breach> all(TableSet before, TableSet after, TableSet source, Set<String> copied) {
        List<Breach> breaches = new ArrayList<>();
        for (String tag : after.tags()) {
            boolean isCopied = copied.contains(tag);
            if (!isCopied && !before.has(tag)) {
                continue;
            }
            TableSet home = isCopied ? source : before;
            Map<String, Breach> bySupplier = new LinkedHashMap<>();
            for (Need need : Needs.of(after, tag)) {
                if (isNewPairing(need, before, after)) {
                    of(need, after, home, isCopied)
                            .ifPresent(
                                    breach -> bySupplier.merge(need.resource().supplier(), breach, Breach::worse));
                }
            }
            breaches.addAll(bySupplier.values());
        }
        return breaches;
    }

    private static boolean isNewPairing(Need need, TableSet before, TableSet after) {
        return !Resource.hasSameBytes(after, before, need.table())
                || !need.resource().suppliers().stream().allMatch(tag -> Resource.hasSameBytes(after, before, tag));
    }

    private static Optional<Breach> of(Need need, TableSet after, TableSet home, boolean isCopied) {
        if (!need.isMetIn(after) && (isCopied || need.isMetIn(home))) {
            return Optional.of(new Breach(need, true, need.shortfallIn(after)));
        }
        Resource resource = need.resource();
        // Nothing is lost by replacing what did not meet the need, as when a copy repairs a font.
        if (resource.isSameIn(after, home) || (!isCopied && !need.isMetIn(home))) {
            return Optional.empty();
        }
        boolean isHarmful =
                resource.tie() == Resource.Tie.STRICT || (resource.tie() == Resource.Tie.TUNABLE && isCopied);
        return Optional.of(new Breach(
                need,
                isHarmful,
                Tags.display(need.table()) + " " + resource.difference()
                        + (isHarmful ? "" : ", so the font may render differently")));
    }

    private static Breach worse(Breach first, Breach second) {
        return second.isHarmful && !first.isHarmful ? second : first;
    }

    public String supplier() {
        return need.resource().supplier();
    }
}
