package dev.fontmend.internal.editing.setting;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.value.Permission;
import dev.fontmend.table.Os2Fields;

/** The values of the setting {@code embedding}. */
enum Embedding implements Action {
    INSTALLABLE(Permission.INSTALLABLE),
    EDITABLE(Permission.EDITABLE),
    PREVIEW_PRINT(Permission.PREVIEW_PRINT),
    RESTRICTED(Permission.RESTRICTED),
    /** Installable, and without the limits on subsetting and outlines. */
    UNRESTRICTED(Permission.INSTALLABLE);

    private final Permission permission;

    Embedding(Permission permission) {
        this.permission = permission;
    }

    boolean isThatOf(Face face) {
        return Tables.get(face, Os2Fields.FS_TYPE)
                .filter(bits ->
                        this == UNRESTRICTED ? bits.signum() == 0 : Permission.of(bits.intValue()) == permission)
                .isPresent();
    }

    @Override
    public void apply(Draft draft) {
        SettingTarget.requireOs2(draft);
        draft.setBits(
                Os2Fields.FS_TYPE,
                /* mask= */ this == UNRESTRICTED ? ~0 : Permission.ALL_BITS,
                /* bits= */ permission.mask,
                "embedding=" + Spelling.ofConstant(this));
    }
}
