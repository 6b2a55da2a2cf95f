package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_FIX;
import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.ERROR;
import static dev.fontmend.check.Severity.WARNING;
import static dev.fontmend.check.Subjects.Summary.GLYPHS;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.internal.face.FontPage;
import dev.fontmend.internal.face.Pitch;
import dev.fontmend.internal.format.measure.CommonCharacters;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.value.BitFields;
import dev.fontmend.internal.value.Meanings;
import dev.fontmend.table.CodePage;
import dev.fontmend.table.Field;
import dev.fontmend.table.NamedBit;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PanoseFamily;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** What OS/2 says of the characters, against cmap. */
enum CoverageRules implements FaceRule {
    UNICODE_RANGES(
            WARNING,
            BY_FIX,
            "A Unicode range is claimed without one character in it, or none is claimed at all",
            reads(Os2Fields.VERSION, Os2Fields.UL_UNICODE_RANGE).and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            Field field = Os2Fields.UL_UNICODE_RANGE;
            if (!font.has(field)
                    || font.os2Version() == 0
                    || !font.hasTable(Tag.CMAP)
                    || font.measurements().isSymbolFont()
                    || font.measurements().characters().isEmpty()) {
                return;
            }
            BigInteger claimed = font.bits(field);
            BigInteger covered = font.measurements().value(field).orElseThrow();
            // A bit that meant something else in this version cannot be judged by today's block.
            BigInteger empty = claimed.and(field.definedBits(font.os2Version())).andNot(covered);
            for (NamedBit bit : field.bits()) {
                empty = bit.until().orElse(-1) >= font.os2Version() ? empty.clearBit(bit.number()) : empty;
            }
            if (claimed.signum() == 0 && covered.signum() != 0) {
                font.shouldBe(
                        field, covered, field + " claims no block; Word and Windows font fallback pass the font over");
            } else if (empty.signum() != 0) {
                List<String> names = BitFields.setBits(empty).stream()
                        .map(bit -> Meanings.bitName(field, bit))
                        .toList();
                font.shouldBe(
                        field,
                        claimed.equals(empty) ? covered : claimed.andNot(empty),
                        field + " claims " + Spelling.some(names)
                                + " without one character there; Windows picks the font for text that it cannot show");
            }
        }
    },
    CODE_PAGES(
            ERROR,
            BY_FIX,
            "No code page is claimed",
            reads(Os2Fields.UL_CODE_PAGE_RANGE).and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            Field field = Os2Fields.UL_CODE_PAGE_RANGE;
            if (font.has(field) && font.bits(field).signum() == 0) {
                font.shouldBe(
                        field,
                        font.measurements().value(field).orElseThrow(),
                        field + " is 0; Word refuses the font and shows Arial instead");
            }
        }
    },
    CJK_CODE_PAGES(
            WARNING,
            BY_HAND,
            "A font has the common characters of Chinese, Japanese or Korean, and claims none of the code pages that it covers",
            reads(Os2Fields.UL_CODE_PAGE_RANGE).and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            Field field = Os2Fields.UL_CODE_PAGE_RANGE;
            // The rule code-pages has a font that claims nothing at all.
            if (font.bits(field).signum() == 0) {
                return;
            }
            BitSet characters = font.measurements().characters();
            List<CodePage> covered = Stream.of(CommonCharacters.values())
                    .filter(common -> common.areMostlyAmong(characters))
                    .map(common -> common.page)
                    .filter(page ->
                            font.measurements().value(field).orElseThrow().testBit(page.bit()))
                    .toList();
            // A font for all of East Asia claims just the page of the region whose forms it shows.
            if (!covered.isEmpty()
                    && covered.stream().noneMatch(page -> font.bits(field).testBit(page.bit()))) {
                font.suggest(
                        field.toString(),
                        field + " lacks "
                                + Spelling.some(
                                        covered.stream().map(CodePage::name).toList())
                                + ", whose characters the font has; Word sets such text in another font",
                        covered.stream()
                                .map(page -> field.name() + "." + page + "=true")
                                .toArray(String[]::new));
            }
        }
    },
    SYMBOL_FONT(
            WARNING,
            BY_FIX,
            "A symbol font lacks the symbol code page, or the Pictorial family type in PANOSE",
            reads(Os2Fields.VERSION, Os2Fields.FS_SELECTION, Os2Fields.PANOSE, Os2Fields.UL_CODE_PAGE_RANGE)
                    .and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            Field pages = Os2Fields.UL_CODE_PAGE_RANGE1;
            boolean hasPages = font.has(pages);
            // A font page makes a text font of it.
            if (!font.has(Os2Fields.PANOSE)
                    || !font.measurements().isSymbolFont()
                    || FontPage.of(font.face).isPresent()) {
                return;
            }
            if (hasPages && !font.bits(Os2Fields.UL_CODE_PAGE_RANGE).testBit(CodePage.SYMBOL.bit())) {
                font.shouldBe(
                        pages,
                        font.bits(pages).setBit(CodePage.SYMBOL.bit()),
                        font.is(pages) + ", without SYMBOL, in a font with a symbol cmap; Word replaces the font");
            }
            if (font.get(Os2Fields.B_FAMILY_TYPE) != PanoseFamily.PICTORIAL.value()) {
                font.suggest(
                        Os2Fields.B_FAMILY_TYPE.toString(),
                        font.is(Os2Fields.B_FAMILY_TYPE)
                                + " in a font with a symbol cmap; Windows may substitute it for a text font",
                        // The digit for the pitch means something else in each family type.
                        "panose.bFamilyType=Pictorial",
                        "panose.bProportion=" + (Pitch.isFixedByPanose(font.face) ? "Monospaced" : "0"));
            }
        }
    },
    CHARACTER_INDEX(
            WARNING,
            BY_FIX,
            "Mapped characters lie outside usFirstCharIndex to usLastCharIndex",
            reads(Os2Fields.US_FIRST_CHAR_INDEX, Os2Fields.US_LAST_CHAR_INDEX).and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            Field first = Os2Fields.US_FIRST_CHAR_INDEX;
            Field last = Os2Fields.US_LAST_CHAR_INDEX;
            if (!font.has(first, last) || font.measured(first).isEmpty()) {
                return;
            }
            int lowest = font.measured(first).orElseThrow();
            int highest = font.measured(last).orElseThrow();
            BitSet characters = font.measurements().characters();
            // Makers often leave control characters out of the range, which hides nothing.
            int firstPrinting = characters.nextSetBit(Math.max(' ', lowest));
            if (font.get(last) < highest) {
                font.shouldBe(
                        last,
                        highest,
                        font.is(last) + " and the last character is "
                                + Meanings.character(highest == 0xFFFF ? characters.length() - 1 : highest)
                                + "; Windows reports the characters past it as missing");
            }
            if (font.get(first) > (firstPrinting < 0 ? highest : Math.min(highest, firstPrinting))) {
                String problem = font.is(first) + " and the first character is " + Meanings.character(lowest)
                        + "; Windows reports the characters before it as missing";
                // In a symbol font, Windows finds the glyph of a typed character by the high byte of this field.
                if (font.get(first) >> Byte.SIZE != lowest >> Byte.SIZE
                        && (font.measurements().isSymbolFont() || font.get(first) >> Byte.SIZE == SYMBOL_PAGE)) {
                    font.suggest(first.toString(), problem, first.name() + "=auto");
                } else {
                    font.shouldBe(first, lowest, problem);
                }
            }
        }
    },
    MAX_CONTEXT(
            WARNING,
            BY_FIX,
            "usMaxContext is less than the longest layout rule",
            reads(Os2Fields.US_MAX_CONTEXT).and(Tag.GSUB, Tag.GPOS)) {
        @Override
        public void inspect(Inspection font) {
            Field field = Os2Fields.US_MAX_CONTEXT;
            int needed = font.has(field) ? font.measured(field).orElseThrow() : 0;
            if (needed > 1 && font.get(field) < needed) {
                font.shouldBe(
                        field,
                        needed,
                        font.is(field) + " and a rule looks at " + needed
                                + " glyphs; a line breaker that trusts it reshapes too little");
            }
        }
    };

    private static final int SYMBOL_PAGE = 0xF0;

    private final Rule rule;

    CoverageRules(Severity severity, Rule.Mending mending, String description, Subjects subjects) {
        this.rule = new Rule(this, severity, mending, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }
}
