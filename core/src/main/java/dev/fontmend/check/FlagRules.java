package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_FIX;
import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.ERROR;
import static dev.fontmend.check.Severity.WARNING;
import static dev.fontmend.check.Subjects.Summary.TABLE_LIST;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.internal.face.FontPage;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.internal.value.BitFields;
import dev.fontmend.internal.value.Meanings;
import dev.fontmend.internal.value.Permission;
import dev.fontmend.table.Field;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HeadFlag;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;

/** Reserved bits, embedding rights and the flags of head. */
enum FlagRules implements FaceRule {
    RESERVED_BITS(
            ERROR,
            BY_FIX,
            "Bits are set that the table's version reserves",
            reads(
                    Os2Fields.VERSION,
                    Os2Fields.FS_TYPE,
                    Os2Fields.UL_UNICODE_RANGE,
                    Os2Fields.FS_SELECTION,
                    Os2Fields.UL_CODE_PAGE_RANGE,
                    HeadFields.FLAGS,
                    HeadFields.MAC_STYLE)) {
        @Override
        public void inspect(Inspection font) {
            for (Field field : List.of(
                    Os2Fields.FS_TYPE,
                    Os2Fields.UL_UNICODE_RANGE,
                    Os2Fields.FS_SELECTION,
                    Os2Fields.UL_CODE_PAGE_RANGE,
                    HeadFields.FLAGS,
                    HeadFields.MAC_STYLE)) {
                BigInteger wrong = reserved(font, field);
                for (Field word : BitFields.stored(field)) {
                    BigInteger share = BitFields.share(word, wrong);
                    if (share.signum() != 0) {
                        String bits = BitFields.setBits(share.shiftLeft(BitFields.firstBit(word)))
                                .toString();
                        BigInteger without =
                                Tables.get(font.face, word).orElseThrow().andNot(share);
                        String problem = font.is(word) + ", with the reserved bits " + bits
                                + " set; software that gives them a meaning misreads the font";
                        if (field.equals(Os2Fields.FS_TYPE)
                                && share.and(field.definedBits(Integer.MAX_VALUE))
                                                .signum()
                                        != 0) {
                            // PDF libraries obey the later limits in any version, so clearing them would grant rights.
                            font.suggest(word.toString(), problem, word.name() + "=" + without);
                        } else {
                            font.shouldBe(word, without, problem);
                        }
                    }
                }
            }
        }

        private BigInteger reserved(Inspection font, Field field) {
            boolean selection = field.equals(Os2Fields.FS_SELECTION);
            if ((selection && FontPage.of(font.face).isPresent())
                    || (field.table().equals(Os2Fields.LAYOUT.tag())
                            && font.os2Version() > Os2Fields.LAYOUT.latestVersion())) {
                return BigInteger.ZERO;
            }
            // Readers heed the later bits of these two in any version.
            boolean anyVersion = selection || field.equals(Os2Fields.UL_CODE_PAGE_RANGE);
            return font.bits(field).andNot(field.definedBits(anyVersion ? Integer.MAX_VALUE : font.os2Version()));
        }
    },
    SELECTION_VERSION(
            ERROR,
            BY_HAND,
            "USE_TYPO_METRICS, WWS or OBLIQUE is set in an OS/2 version below 4",
            reads(Os2Fields.VERSION, Os2Fields.FS_SELECTION)) {
        @Override
        public void inspect(Inspection font) {
            Field field = Os2Fields.FS_SELECTION;
            boolean paged = FontPage.of(font.face).isPresent();
            BigInteger early = font.bits(field)
                    .and(BitFields.laterThan(field, font.os2Version()))
                    .andNot(BigInteger.valueOf(paged ? FontPage.MASK : 0));
            if (early.signum() != 0) {
                font.decide(
                        Os2Fields.FS_SELECTION,
                        font.is(Os2Fields.FS_SELECTION) + " ("
                                + Meanings.flipped(Os2Fields.FS_SELECTION, BigInteger.ZERO, early) + ") in version "
                                + font.os2Version()
                                + "; Windows ignores these bits there and FreeType does not, so the font behaves differently by platform",
                        paged ? new String[] {"fsSelection.USE_TYPO_METRICS=false"} : remedy(font, early));
            }
        }

        /** A later version would have Windows, too, take an upright font with a stray bit for a slanted one. */
        private String[] remedy(Inspection font, BigInteger early) {
            String raising = "OS/2.version=" + FsSelection.USE_TYPO_METRICS.since();
            boolean stray = early.testBit(FsSelection.OBLIQUE.bit())
                    && Tables.getOr(font.face, PostFields.ITALIC_ANGLE, 0) == 0
                    && !font.face.identity().italic().orElse(true);
            String upright = "fsSelection.OBLIQUE=false";
            return !stray
                    ? new String[] {raising}
                    : early.bitCount() > 1 ? new String[] {upright, raising} : new String[] {upright};
        }
    },
    EMBEDDING_EXCLUSIVE(
            ERROR,
            BY_HAND,
            "fsType sets several permissions in version 3 or later",
            reads(Os2Fields.VERSION, Os2Fields.FS_TYPE)) {
        @Override
        public void inspect(Inspection font) {
            Field field = Os2Fields.FS_TYPE;
            int fsType = font.bits(field).intValue();
            if (font.bits(field)
                            .and(field.exclusiveBits(font.os2Version()))
                            .and(BigInteger.valueOf(Permission.ALL_BITS))
                            .bitCount()
                    > 1) {
                font.decide(
                        field,
                        font.is(field)
                                + ", which grants several permissions; some applications take the strictest and some the most lenient",
                        "embedding=" + Spelling.ofConstant(Permission.of(fsType)));
            }
        }
    },
    VENDOR_ID(WARNING, BY_HAND, "achVendID is neither a printable tag nor blank", reads(Os2Fields.ACH_VEND_ID)) {
        @Override
        public void inspect(Inspection font) {
            Field field = Os2Fields.ACH_VEND_ID;
            if (font.bits(field).signum() != 0
                    && !Tags.isPrintable(Tags.fromNumber(font.bits(field).longValue()))) {
                font.decide(
                        field,
                        font.is(field) + ", which is no tag; font managers show it garbled or cut",
                        "achVendID="
                                + Tags.fromNumber(font.bits(field).longValue()).replaceAll("[^A-Za-z0-9]", ""));
            }
        }
    },
    HEAD_FLAGS(
            WARNING,
            BY_HAND,
            "head.flags sets Apple's bits without Apple's layout tables, or contradicts hdmx, EBDT or fvar",
            reads(HeadFields.FLAGS).and(TABLE_LIST)) {
        @Override
        public void inspect(Inspection font) {
            if (!font.has(HeadFields.FLAGS)) {
                return;
            }
            for (HeadFlag flag : EnumSet.range(HeadFlag.APPLE_VERTICAL, HeadFlag.APPLE_REARRANGEMENT)) {
                expect(
                        font,
                        flag,
                        false,
                        (!font.hasTable("morx") && !font.hasTable("mort"))
                                || (flag == HeadFlag.APPLE_VERTICAL && font.hasTable(Tag.FVAR)),
                        "OpenType does not use it, and macOS may lay text out by it");
            }
            expect(
                    font,
                    HeadFlag.CLEARTYPE,
                    false,
                    font.hasTable("EBDT"),
                    "Windows then skips the font's embedded bitmaps");
            expect(
                    font,
                    HeadFlag.SIDEBEARING_AT_ZERO,
                    true,
                    font.hasTable(Tag.FVAR) && font.hasTable(Tag.GLYF),
                    "variable TrueType outlines need it to be placed right");
            expect(
                    font,
                    HeadFlag.HINTS_ALTER_ADVANCES,
                    true,
                    font.hasTable("hdmx") && !isSet(font, HeadFlag.SIZE_DEPENDENT_HINTS),
                    "browsers then discard the hdmx table (judged by OTS)");
        }

        private void expect(Inspection font, HeadFlag flag, boolean wanted, boolean applies, String why) {
            if (applies && isSet(font, flag) != wanted) {
                font.report(
                        HeadFields.FLAGS,
                        flag.name(),
                        font.is(HeadFields.FLAGS) + ", with " + flag + (wanted ? " clear; " : " set; ") + why,
                        Remedy.assigning("head.flags." + flag + "=" + wanted));
            }
        }

        private boolean isSet(Inspection font, HeadFlag flag) {
            return font.bits(HeadFields.FLAGS).testBit(flag.bit());
        }
    },
    DIRECTION_HINT(WARNING, BY_FIX, "fontDirectionHint lies outside -2 to 2", reads(HeadFields.FONT_DIRECTION_HINT)) {
        @Override
        public void inspect(Inspection font) {
            Field field = HeadFields.FONT_DIRECTION_HINT;
            if (font.has(field) && !field.isInRange(font.bits(field))) {
                font.shouldBe(field, field.maximum(), font.is(field) + ", which means nothing; validators report it");
            }
        }
    };

    private final Rule rule;

    FlagRules(Severity severity, Rule.Mending mending, String description, Subjects subjects) {
        this.rule = new Rule(this, severity, mending, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }
}
