package dev.fontmend.internal.value;

import dev.fontmend.table.FsType;

/** What fsType lets a document do, from least to most restrictive. */
public enum Permission {
    INSTALLABLE(0),
    EDITABLE(FsType.EDITABLE.mask()),
    PREVIEW_PRINT(FsType.PREVIEW_PRINT.mask()),
    RESTRICTED(FsType.RESTRICTED.mask());

    public static final int ALL_BITS = EDITABLE.mask | PREVIEW_PRINT.mask | RESTRICTED.mask;

    public final int mask;

    Permission(int mask) {
        this.mask = mask;
    }

    /** Of several permissions, the least restrictive counts. */
    public static Permission of(int fsType) {
        for (Permission permission : values()) {
            if ((fsType & permission.mask) != 0) {
                return permission;
            }
        }
        return INSTALLABLE;
    }
}
