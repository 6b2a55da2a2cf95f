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

    /**
     * Whether any reader would allow more by the second fsType, be it one that takes the strictest permission or the
     * most lenient.
     */
    public static boolean isWidened(int before, int after) {
        int limits = FsType.NO_SUBSETTING.mask() | FsType.BITMAP_ONLY.mask();
        return of(after).compareTo(of(before)) < 0
                || strictest(after).compareTo(strictest(before)) < 0
                || (before & ~after & limits) != 0;
    }

    private static Permission strictest(int fsType) {
        return of(Integer.lowestOneBit(fsType & ALL_BITS));
    }
}
