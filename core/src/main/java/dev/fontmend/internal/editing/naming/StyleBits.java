package dev.fontmend.internal.editing.naming;

import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.FontPage;
import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.Os2Fields;

/** Writes the bits that say whether a face is bold and italic. */
public final class StyleBits {
    private StyleBits() {}

    /** Sets fsSelection and macStyle. An upright face loses OBLIQUE too, because FreeType takes that bit for italic. */
    public static void write(LinkedStyle style, Draft draft, String reason) {
        int oblique = style.isItalic() || FontPage.of(draft.face()).isPresent() ? 0 : FsSelection.OBLIQUE.mask();
        draft.setBits(Os2Fields.FS_SELECTION, LinkedStyle.SELECTION_BITS | oblique, style.selectionBits(), reason);
        draft.setBits(HeadFields.MAC_STYLE, LinkedStyle.MAC_BITS, style.macBits(), reason);
    }
}
