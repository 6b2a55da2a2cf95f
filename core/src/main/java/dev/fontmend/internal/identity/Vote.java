package dev.fontmend.internal.identity;

import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.MacStyle;
import dev.fontmend.table.NameId;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Counts the fields that say whether a face is bold, or italic: fsSelection, macStyle, name ID 2, and the weight class
 * or the italic angle.
 */
public final class Vote {
    private static final String SUBFAMILY = "name." + NameId.SUBFAMILY;

    private final Map<String, Boolean> votes = new LinkedHashMap<>();

    private Vote() {}

    public static Vote onBold(StatedIdentity stated) {
        Witnesses witnesses = stated.witnesses;
        Vote vote = new Vote();
        vote.add(Os2Fields.FS_SELECTION, witnesses.bit(Os2Fields.FS_SELECTION, FsSelection.BOLD.mask()));
        vote.add(HeadFields.MAC_STYLE, witnesses.bit(HeadFields.MAC_STYLE, MacStyle.BOLD.mask()));
        StyleName named = StyleName.of(witnesses.name(NameId.SUBFAMILY));
        // A Demi or Black face may be linked as the bold of a lighter one, or be a regular of its own. So such a name
        // does not vote.
        if (named.isBold() || (isPlain(named) && isLight(Classes.WEIGHT.usual(named, "")))) {
            vote.votes.put(SUBFAMILY, named.isBold());
        }
        int weight = witnesses.number(Os2Fields.US_WEIGHT_CLASS).orElse(0);
        boolean otherWeight = stated.style().without(StyleWord.BOLD).hasWeight()
                || StyleName.of(witnesses.name(NameId.FAMILY)).hasWeight();
        if (!otherWeight
                && weight >= StyleWord.THIN.least().orElseThrow()
                && (isLight(weight) || StyleName.fits(StyleWord.BOLD, weight))) {
            vote.votes.put(Os2Fields.US_WEIGHT_CLASS.qualifiedName(), !isLight(weight));
        }
        return vote;
    }

    public static Vote onItalic(StatedIdentity stated) {
        Witnesses witnesses = stated.witnesses;
        Vote vote = new Vote();
        vote.add(Os2Fields.FS_SELECTION, witnesses.bit(Os2Fields.FS_SELECTION, FsSelection.ITALIC.mask()));
        vote.add(HeadFields.MAC_STYLE, witnesses.bit(HeadFields.MAC_STYLE, MacStyle.ITALIC.mask()));
        StyleName named = StyleName.of(witnesses.name(NameId.SUBFAMILY));
        if (named.isItalic() || isPlain(named)) {
            vote.votes.put(SUBFAMILY, named.isItalic());
        }
        OptionalInt angle = witnesses.number(PostFields.ITALIC_ANGLE);
        if (angle.isPresent()) {
            vote.votes.put(PostFields.ITALIC_ANGLE.qualifiedName(), angle.getAsInt() != 0);
        }
        return vote;
    }

    private static boolean isPlain(StyleName named) {
        return !named.words().isEmpty() && named.otherWords().words().isEmpty();
    }

    private static boolean isLight(int weight) {
        return weight < StyleWord.SEMI_BOLD.least().orElseThrow();
    }

    private void add(Object field, Optional<Boolean> says) {
        if (says.isPresent()) {
            votes.put(field.toString(), says.get());
        }
    }

    /** What each field says, by its name. */
    Map<String, Boolean> votes() {
        return votes;
    }

    /** Empty if there are as many on each side. */
    public Optional<Boolean> majority() {
        int lead = 2 * Collections.frequency(votes.values(), true) - votes.size();
        return lead == 0 ? Optional.empty() : Optional.of(lead > 0);
    }
}
