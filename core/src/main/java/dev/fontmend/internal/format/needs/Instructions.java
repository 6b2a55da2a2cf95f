package dev.fontmend.internal.format.needs;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.sfnt.TableData;
import java.util.Set;

/** What TrueType programs ask for, as far as that shows without running them. */
final class Instructions {
    private static final int NPUSHB = 0x40;
    private static final int NPUSHW = 0x41;
    private static final int PUSHB = 0xB0;
    private static final int PUSHW = 0xB8;
    private static final int LOOPCALL = 0x2A;
    private static final int CALL = 0x2B;
    private static final int FDEF = 0x2C;
    private static final int ENDF = 0x2D;
    private static final int IDEF = 0x89;
    private static final int FIRST_MIRP = 0xE0;

    /** MIAP in both forms, WCVTP, RCVT, WCVTF and the three DELTAC. */
    private static final Set<Integer> ON_CONTROL_VALUES = Set.of(0x3E, 0x3F, 0x44, 0x45, 0x70, 0x73, 0x74, 0x75);

    int functionsDefined;
    int instructionsDefined;
    int longestProgram;

    /** Short pushes do not count: rasterisers allow a little more than maxp says, and many fonts rely on that. */
    int mostPushed;

    /** Outside the bodies of functions, which may never be called. */
    boolean callsFunctions;

    boolean usesControlValues;

    static Instructions of(TableData program) {
        return program.derive(Instructions.class, Instructions.class, () -> {
            Instructions found = new Instructions();
            found.add(program.bytes());
            return found;
        });
    }

    void add(Bytes program) {
        longestProgram = Math.max(longestProgram, program.length());
        boolean isDefining = false;
        // A copy is read faster, and a hinted font has megabytes of these.
        byte[] codes = program.toArray();
        for (int at = 0; at < codes.length; ) {
            int code = codes[at++] & 0xFF;
            if ((code == NPUSHB || code == NPUSHW) && at < codes.length) {
                int pushed = codes[at++] & 0xFF;
                at += code == NPUSHB ? pushed : 2 * pushed;
                mostPushed = isDefining ? mostPushed : Math.max(mostPushed, pushed);
            } else if (code >= PUSHB && code < PUSHW + 8) {
                int pushed = code % 8 + 1;
                at += code < PUSHW ? pushed : 2 * pushed;
            } else if (code == FDEF || code == IDEF || code == ENDF) {
                functionsDefined += code == FDEF ? 1 : 0;
                instructionsDefined += code == IDEF ? 1 : 0;
                isDefining = code != ENDF;
            } else if (!isDefining) {
                callsFunctions |= code == CALL || code == LOOPCALL;
                usesControlValues = usesControlValues || code >= FIRST_MIRP || ON_CONTROL_VALUES.contains(code);
            }
        }
    }
}
