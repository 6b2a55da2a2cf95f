package dev.fontmend.internal.editing.setting;

import dev.fontmend.BoundingBox;
import dev.fontmend.Face;
import dev.fontmend.Glyph;
import dev.fontmend.Measurements;
import dev.fontmend.Value;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.editing.upgrade.Os2Migration;
import dev.fontmend.internal.face.EastAsian;
import dev.fontmend.internal.face.LetterHeight;
import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.Os2Fields;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a face one line height on every platform: typo and hhea agree, and the Windows metrics only clip. */
public final class LineSetting implements Action {
    private enum Source {
        TYPO,
        HHEA,
        WIN,
        CENTERED
    }

    private static final BigDecimal TIGHTEST = new BigDecimal("0.5");
    private static final BigDecimal LOOSEST = BigDecimal.valueOf(5);

    private final String reason;
    private final @Nullable Source source;
    private final @Nullable BigDecimal lineHeight;
    private final Map<String, Envelope> families;

    private LineSetting(
            String reason, @Nullable Source source, @Nullable BigDecimal lineHeight, Map<String, Envelope> families) {
        this.reason = reason;
        this.source = source;
        this.lineHeight = lineHeight;
        this.families = families;
    }

    static LineSetting from(String text) {
        Source source = Scalars.choice(text, Source.values());
        return new LineSetting("verticalMetrics=" + Spelling.ofConstant(source), source, null, Map.of());
    }

    static LineSetting spaced(String text) {
        String typed = Scalars.trim(text);
        Optional<BigDecimal> ems = typed.endsWith("%")
                ? Scalars.decimal(typed.substring(0, typed.length() - 1)).map(percent -> percent.movePointLeft(2))
                : Scalars.decimal(typed);
        boolean lostItsSign = !typed.endsWith("%")
                && ems.filter(number -> isAllowed(number.movePointLeft(2))).isPresent();
        return new LineSetting(
                "lineSpacing=" + typed,
                null,
                ems.filter(LineSetting::isAllowed)
                        .orElseThrow(() -> new InvalidValueException(Escapes.quoted(text)
                                + " is not a share of the em from 50% to 500%, such as 120% or 1.2"
                                + (lostItsSign
                                        ? "; a Windows batch file drops the percent sign, so write the second form there"
                                        : ""))),
                Map.of());
    }

    private static boolean isAllowed(BigDecimal share) {
        return share.compareTo(TIGHTEST) >= 0 && share.compareTo(LOOSEST) <= 0;
    }

    /** The shortest percentage that gives the face's line height. */
    static Optional<Value> spacingOf(Face face) {
        BigDecimal em = BigDecimal.valueOf(Tables.getOr(face, HeadFields.UNITS_PER_EM, 0));
        return LineMetrics.effective(face).filter(metrics -> em.signum() > 0).map(metrics -> {
            for (int digits = 2; ; digits++) {
                BigDecimal share = BigDecimal.valueOf(metrics.height()).divide(em, digits, RoundingMode.HALF_UP);
                if (share.multiply(em).setScale(0, RoundingMode.HALF_UP).intValue() == metrics.height()) {
                    return Value.of(share.movePointRight(2).toPlainString() + "%");
                }
            }
        });
    }

    /**
     * The same setting, for metrics that hold every face of each family. A face that cannot be measured is left out.
     */
    @Override
    public LineSetting across(Iterable<Face> faces, UnaryOperator<Face> prepare) {
        Map<String, List<Envelope>> members = new HashMap<>();
        for (Face original : faces) {
            try {
                Face face = Draft.edit(prepare.apply(original), EditOptions.DEFAULTS.forcing(), LineSetting::upgrade)
                        .face();
                Envelope envelope = envelopeOf(face);
                Tables.family(face)
                        .ifPresent(family -> members.computeIfAbsent(family, name -> new ArrayList<>())
                                .add(envelope));
            } catch (FontException e) {
                // This face is skipped here. Editing it later fails for the same reason, and that is reported.
            }
        }
        Map<String, Envelope> envelopes = new HashMap<>();
        members.forEach((family, list) -> envelopes.put(family, Envelope.around(list)));
        return new LineSetting(reason, source, lineHeight, envelopes);
    }

    private static void upgrade(Draft draft) {
        Os2Migration.raise(draft, FsSelection.USE_TYPO_METRICS.since(), Set.of());
    }

    /**
     * The metrics that the line is taken from. {@code clip} is the Windows set after it has grown to cover the
     * outlines.
     */
    private LineMetrics lineOf(Face face, LineMetrics clip) {
        LineMetrics windows = LineMetrics.windows(face).orElseThrow();
        LineMetrics effective = LineMetrics.effective(face)
                .filter(any -> LineMetrics.hhea(face).isPresent())
                .orElseThrow(() -> new EditException("the font has no whole hhea table"));
        if (source == null) {
            return effective;
        }
        return switch (source) {
            case TYPO -> LineMetrics.typo(face).orElseThrow();
            case HHEA -> LineMetrics.hhea(face).orElseThrow();
            // If the Windows metrics are zero, the extent of the outlines is used in their place, but only if no other
            // set is usable.
            case WIN -> windows.isUnset() && effective.isSound() ? windows : clip;
            case CENTERED -> effective;
        };
    }

    private Envelope envelopeOf(Face face) {
        LineMetrics windows = LineMetrics.windows(face).orElseThrow();
        Measurements measured = face.measurements();
        Envelope.Clip stated = new Envelope.Clip(windows.ascender(), -windows.descender());
        Envelope.Clip glyphs = grown(stated, measured.boundingBox().stream());
        Envelope.Clip letters = glyphs.equals(stated)
                ? stated
                : grown(
                        stated,
                        Stream.of(measured.highestLetter(), measured.lowestLetter())
                                .flatMap(letter -> letter.stream().boxed())
                                .flatMap(letter -> measured.glyph(letter).flatMap(Glyph::boundingBox).stream()));
        // The Windows set grows before it is copied. Otherwise a second run would copy the grown set, and change the
        // font again.
        boolean sparesMarks = !windows.isUnset() && glyphs.isFarTallerThan(letters.ascent() + letters.descent());
        Envelope.Clip clip = sparesMarks ? letters : glyphs;
        LineMetrics line = lineOf(face, new LineMetrics(clip.ascent(), -clip.descent(), 0));
        int em = Tables.require(face, HeadFields.UNITS_PER_EM);
        if (line.ascender() <= 0 || em == 0) {
            throw new EditException(
                    reason + " cannot start from the metrics " + line + " on an em of " + em + "; choose another set");
        }
        int descent = Math.abs(line.descender());
        int gap = Math.max(0, line.gap());
        Envelope.Clip least = windows.isUnset() ? new Envelope.Clip(line.ascender(), descent) : new Envelope.Clip(0, 0);
        return new Envelope(
                em,
                line.ascender(),
                descent,
                gap,
                line.ascender() + descent + gap,
                source == Source.CENTERED ? capitalsOf(face, em) : 0,
                atLeast(glyphs, least),
                atLeast(letters, least));
    }

    private static Envelope.Clip grown(Envelope.Clip clip, Stream<BoundingBox> boxes) {
        return boxes.map(box -> new Envelope.Clip(box.yMax(), -box.yMin())).reduce(clip, LineSetting::atLeast);
    }

    private static Envelope.Clip atLeast(Envelope.Clip one, Envelope.Clip other) {
        return new Envelope.Clip(Math.max(one.ascent(), other.ascent()), Math.max(one.descent(), other.descent()));
    }

    /**
     * The height of the capitals. sCapHeight leaves out swashes and overshoot, so it is used unless the H clearly has
     * another height.
     */
    private int capitalsOf(Face face, int em) {
        int stated = Tables.require(face, Os2Fields.S_CAP_HEIGHT);
        int measured = LetterHeight.of(face, Os2Fields.S_CAP_HEIGHT).units();
        if (stated <= 0 && measured == 0) {
            throw new EditException(reason
                    + " needs the height of the capitals, and the font has no H to measure; set sCapHeight first");
        }
        return measured == 0 || (stated > 0 && Math.abs(stated - measured) <= em / 50) ? stated : measured;
    }

    /** The same line, with the ideographs' box as its ascent and descent, and the rest as its gap. */
    private Envelope aroundEmBox(Envelope line, LineMetrics box, Draft draft) {
        int gap = line.height() - (box.ascender() - box.descender());
        String cause = "the typo ascender and descender are the box of the ideographs, which vertical text needs";
        if (gap < 0 && lineHeight != null) {
            throw new EditException(reason + " is less than one em, and " + cause);
        }
        if (gap < 0 || source == Source.CENTERED) {
            draft.warn(reason + (gap < 0 ? " gives a line of one em: " : " did not move the baseline: ") + cause);
        }
        return line.withLine(box.ascender(), -box.descender(), Math.max(0, gap));
    }

    @Override
    public void apply(Draft draft) {
        upgrade(draft);
        Face face = draft.face();
        Envelope own = envelopeOf(face);
        Envelope shared = families.isEmpty()
                ? own
                : Tables.family(face).map(families::get).orElse(own);
        Optional<LineMetrics> emBox = EastAsian.emBox(face);
        Envelope wanted = lineHeight != null
                ? shared.withLineHeight(lineHeight)
                : source == Source.CENTERED && emBox.isEmpty() ? shared.centered() : shared;
        Envelope scaled = wanted.scaledTo(own.unitsPerEm());
        Envelope result = emBox.isPresent() ? aroundEmBox(scaled, emBox.get(), draft) : scaled;
        if (result.ascent() <= 0 || result.descent() < 0) {
            throw new EditException(reason + " leaves no room for the ascender or the descender");
        }
        LineMetrics start = lineOf(face, LineMetrics.windows(face).orElseThrow());
        if (start.descender() > 0 && lineHeight == null) {
            draft.warn(reason + " took the descender of " + start + " to lie below the baseline, so the line is "
                    + result.height() + " high on an em of " + result.unitsPerEm());
        }
        if (Stream.of("EBLC", "CBLC", "bloc").anyMatch(face.tags()::contains)
                && face.measurements().boundingBox().isEmpty()) {
            draft.warn(reason + " does not reach the line metrics of the bitmap strikes, which FreeType goes by");
        }
        write(draft, result, emBox.isPresent() ? reason + ", around the box of the ideographs" : reason);
    }

    private static void write(Draft draft, Envelope result, String reason) {
        draft.set(Os2Fields.S_TYPO_ASCENDER, result.ascent(), reason);
        draft.set(Os2Fields.S_TYPO_DESCENDER, -result.descent(), reason);
        draft.set(Os2Fields.S_TYPO_LINE_GAP, result.gap(), reason);
        draft.set(HheaFields.ASCENDER, result.ascent(), reason);
        draft.set(HheaFields.DESCENDER, -result.descent(), reason);
        draft.set(HheaFields.LINE_GAP, result.gap(), reason);
        draft.setBits(Os2Fields.FS_SELECTION, FsSelection.USE_TYPO_METRICS.mask(), ~0, reason);
        Envelope.Clip clip = result.clip();
        boolean clipsMarks = !clip.equals(result.glyphs());
        String why = "grown so that Windows clips " + (clipsMarks ? "no letter" : "nothing");
        draft.set(Os2Fields.US_WIN_ASCENT, clip.ascent(), why);
        draft.set(Os2Fields.US_WIN_DESCENT, clip.descent(), why);
        if (clipsMarks) {
            draft.warn(
                    "the Windows metrics cover the letters, but not the tallest marks and symbols: covering every glyph"
                            + " would make the line "
                            + (result.glyphs().ascent() + result.glyphs().descent())
                            + " high there, against " + result.height() + " elsewhere");
        }
    }
}
