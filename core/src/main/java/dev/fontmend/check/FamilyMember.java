package dev.fontmend.check;

import static java.util.Objects.requireNonNull;

import dev.fontmend.Face;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.FaceStyles;
import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.identity.Classes;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.internal.value.Permission;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.NameId;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PanoseFamily;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The little that the family rules need of a face, so that thousands can be compared without keeping their files. */
public final class FamilyMember {
    /** Weight, width and slope: faces that share these are the sizes of one design. */
    record Design(int weight, int width, Optional<StyleWord> slope) {
        // Written out, because the JVM takes some 10 ms to link the generated forms at their first use.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Design that
                    && weight == that.weight
                    && width == that.width
                    && slope.equals(that.slope);
        }

        @Override
        public int hashCode() {
            return Objects.hash(weight, width, slope);
        }
    }

    /** A face whose names and bits disagree may only seem to be the regular, so it comes last. */
    static final Comparator<FamilyMember> REGULAR_FIRST = Comparator.comparing((FamilyMember member) -> member.misnamed)
            .thenComparing(member -> member.style)
            .thenComparing(member -> Math.abs(member.design.weight() - Classes.WEIGHT.normal))
            .thenComparing(member -> Math.abs(member.design.width() - Classes.WIDTH.normal));

    /** Longer than any real name, so that a face cannot make its member large. */
    private static final int LONGEST_NAME = 128;

    final Place place;
    final String family;
    final String linkedFamily;
    final String postScriptName;
    final LinkedStyle style;
    /** The place in a link that the style's name gives. */
    final LinkedStyle namedStyle;
    /** Whether {@code styleName=auto} would give it other names or bits. */
    final boolean misnamed;

    final int unitsPerEm;
    final BigDecimal revision;
    /** Empty without an OS/2 table. */
    final Optional<Permission> embedding;

    /** See {@link WindowsNeeds}. */
    final Optional<LineMetrics> neededByWindows;

    /** 0 where PANOSE states no weight. */
    final int panoseWeight;

    /**
     * How the PostScript names that software makes up for a variable font's instances begin; empty if it has its own.
     */
    final String variationsPrefix;

    final Design design;
    /** The design that the style's words usually stand for. */
    final Design usual;

    final Optional<StyleWord> weightWord;
    final String otherWords;
    final int lowerSize;
    final int upperSize;
    final Optional<ItalicAxis> italicAxis;
    private final Optional<FaceStyles.Slope> variableSlope;
    private final Map<LineSet, LineMetrics> metrics = new EnumMap<>(LineSet.class);
    private final String uniqueId;
    private final String fullName;
    private final int advanceCount;
    private final int advanceHash;

    private FamilyMember(Face face, String family) {
        StyleName named = StyleName.of(face.identity().style());
        this.place = Place.of(face);
        this.family = brief(family);
        this.linkedFamily = brief(Tables.english(face, NameId.FAMILY).orElse(family));
        this.postScriptName = brief(Tables.english(face, NameId.POSTSCRIPT_NAME).orElse(""));
        this.uniqueId = brief(Tables.english(face, NameId.UNIQUE_ID).orElse(""));
        this.fullName = brief(Tables.english(face, NameId.FULL_NAME).orElse(""));
        this.style = LinkedStyle.byBits(face);
        this.namedStyle = LinkedStyle.of(named);
        this.misnamed = style != namedStyle
                || (LinkedStyle.byName(face).isEmpty()
                        && !named.linkWords().words().isEmpty())
                || IdentityRules.ofNames(face).isPresent();
        this.unitsPerEm = Math.max(1, Tables.require(face, HeadFields.UNITS_PER_EM));
        this.revision =
                Fixed.toDecimal(Tables.require(face, HeadFields.FONT_REVISION)).setScale(3, RoundingMode.HALF_UP);
        this.embedding = Tables.get(face, Os2Fields.FS_TYPE).map(fsType -> Permission.of(fsType.intValue()));
        for (LineSet set : LineSet.values()) {
            set.of(face).ifPresent(line -> metrics.put(set, line));
        }
        this.neededByWindows = WindowsNeeds.of(face);
        // The digit 0 means "any" and 1 means "no fit". A symbol font has no weight digit.
        int digit = Tables.getOr(face, Os2Fields.B_WEIGHT, 0);
        int type = Tables.getOr(face, Os2Fields.B_FAMILY_TYPE, 0);
        this.panoseWeight = digit > 1 && type > 1 && type < PanoseFamily.PICTORIAL.value() ? digit : 0;
        this.variableSlope = ItalicAxis.slopeOf(face);
        this.variationsPrefix = variableSlope.isEmpty()
                        || (Tables.english(face, NameId.VARIATIONS_PREFIX).isEmpty() && namesEveryInstance(face))
                ? ""
                : brief(Tables.english(face, NameId.VARIATIONS_PREFIX)
                        .orElse(family)
                        .replaceAll("[^A-Za-z0-9]", ""));
        Optional<StyleWord> slope = style.slopeIn(named);
        this.usual = new Design(Classes.WEIGHT.usual(named, family), Classes.WIDTH.usual(named, family), slope);
        this.design = new Design(
                Tables.getOr(face, Os2Fields.US_WEIGHT_CLASS, usual.weight),
                Tables.getOr(face, Os2Fields.US_WIDTH_CLASS, usual.width),
                slope);
        this.weightWord = Classes.WEIGHT.wordOf(named, family);
        this.otherWords = brief(named.otherWords().after(""));
        List<Integer> advances = asciiAdvances(face);
        this.advanceCount = advances.size();
        this.advanceHash = advances.hashCode();
        this.lowerSize = Tables.getOr(face, Os2Fields.US_LOWER_OPTICAL_POINT_SIZE, 0);
        this.upperSize = Tables.getOr(face, Os2Fields.US_UPPER_OPTICAL_POINT_SIZE, 0xFFFF);
        this.italicAxis = ItalicAxis.of(face);
    }

    /**
     * Subsetters drop name ID 25 from web fonts, which does little harm while the instances keep names of their own.
     */
    private static boolean namesEveryInstance(Face face) {
        List<DesignSpace.Instance> instances = AxisTables.requireSpace(face).instances();
        return !instances.isEmpty()
                && instances.stream().allMatch(instance -> instance.postScriptNameId() != DesignSpace.NO_NAME);
    }

    private static String brief(String name) {
        return name.length() <= LONGEST_NAME
                ? name
                : name.substring(0, LONGEST_NAME) + "... " + Integer.toHexString(name.hashCode());
    }

    /** Empty for a face that names no family, or is too damaged to say. */
    public static Optional<FamilyMember> of(Face face) {
        try {
            return face.identity().family().map(family -> new FamilyMember(face, family));
        } catch (FontFormatException | LimitExceededException damaged) {
            return Optional.empty();
        }
    }

    private static List<Integer> asciiAdvances(Face face) {
        try {
            return face.measurements().asciiAdvances();
        } catch (FontFormatException damaged) {
            return List.of();
        }
    }

    /** The same face in another container or folder, or a subset of it. */
    boolean isCopyOf(FamilyMember other) {
        return postScriptName.equals(other.postScriptName)
                && design.equals(other.design)
                && style == other.style
                && !hasOtherAdvancesThan(other);
    }

    /** Whether the two differ in nothing but their slope. */
    boolean isItalicOf(FamilyMember upright) {
        return style.isItalic()
                && !upright.style.isItalic()
                && design.weight == upright.design.weight
                && design.width == upright.design.width
                && otherWords.equals(upright.otherWords);
    }

    /** Equal for all copies of a face. */
    Object sameForCopies() {
        return List.of(postScriptName, design, style);
    }

    boolean hasOtherAdvancesThan(FamilyMember other) {
        return advanceCount == other.advanceCount && advanceHash != other.advanceHash;
    }

    /** Whether it is a variable font that is italic throughout, or upright throughout. */
    boolean isVariable(boolean italic) {
        return variableSlope.equals(Optional.of(italic ? FaceStyles.Slope.ITALIC : FaceStyles.Slope.UPRIGHT));
    }

    boolean has(LineSet set) {
        return metrics.containsKey(set);
    }

    LineMetrics metrics(LineSet set) {
        return requireNonNull(metrics.get(set));
    }

    Length length(LineSet set, Field field) {
        return new Length(set.valueOf(field, metrics(set)), unitsPerEm);
    }

    boolean agreesOn(LineSet set, FamilyMember other) {
        for (Field field : set.fields) {
            if (!length(set, field).isSameAs(other.length(set, field))) {
                return false;
            }
        }
        return true;
    }

    /** Its place in Windows' menus. */
    List<Object> slot() {
        return List.of(linkedFamily, style);
    }

    /** The names that no other face may have, by ID. */
    Map<Integer, String> uniqueNames() {
        return new TreeMap<>(
                Map.of(NameId.UNIQUE_ID, uniqueId, NameId.FULL_NAME, fullName, NameId.POSTSCRIPT_NAME, postScriptName));
    }

    String label() {
        return Escapes.controls(postScriptName.isEmpty() ? String.valueOf(place.file()) : postScriptName);
    }

    boolean hasSizeRange() {
        return lowerSize < upperSize && (lowerSize > 0 || upperSize < 0xFFFF);
    }
}
