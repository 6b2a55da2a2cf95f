package dev.fontmend.internal.identity;

import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.spec.StyleWord.Kind;
import dev.fontmend.table.Field;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.WeightClass;
import dev.fontmend.table.WidthClass;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The weight class and the width class, and what a family and a style say of each. */
public enum Classes {
    WEIGHT(Kind.WEIGHT, Os2Fields.US_WEIGHT_CLASS, WeightClass.REGULAR.value()),
    WIDTH(Kind.WIDTH, Os2Fields.US_WIDTH_CLASS, WidthClass.NORMAL.value());

    public final Kind kind;
    public final int normal;

    @SuppressWarnings("ImmutableEnumChecker") // A field never changes once it is built.
    public final Field field;

    Classes(Kind kind, Field field, int normal) {
        this.kind = kind;
        this.field = field;
        this.normal = normal;
    }

    /**
     * The word that the class must fit. There is none where the names leave the class to the maker: beside a word that
     * is not known, such as Retina or W6, or where only the family's name has a word of this kind.
     */
    public Optional<StyleWord> wordOf(StyleName style, String family) {
        if (this == WIDTH || style.hasWeight()) {
            return style.only(kind);
        }
        return style.otherWords().words().isEmpty() && !StyleName.of(family).hasWeight()
                ? Optional.of(StyleWord.REGULAR)
                : Optional.empty();
    }

    /** The class for a face that has none yet: that of the style's word, or of one that ends the family's name. */
    public int usual(StyleName style, String family) {
        List<StyleWord> terms = style.without(StyleWord.REGULAR).all(kind);
        if (!terms.isEmpty()) {
            return terms.get(terms.size() - 1).number().orElse(normal);
        }
        List<Word> words = StyleName.of(family).words();
        for (int last = words.size() - 1; last > 0; last--) {
            StyleWord term = words.get(last).term();
            if (term == null) {
                break;
            } else if (term.kind() == kind) {
                return term.number().orElse(normal);
            }
        }
        return normal;
    }

    /** Whether a face of this style may keep the class. */
    public boolean admits(int number, StyleName style, String family) {
        Optional<StyleWord> term = wordOf(style, family);
        return field.isInRange(BigInteger.valueOf(number)) && (term.isEmpty() || StyleName.fits(term.get(), number));
    }

    /**
     * Gives different classes to weights of one family that usually share one. With both Heavy and Black, Heavy gets
     * 800.
     */
    public static Map<StyleWord, Integer> apart(Collection<StyleWord> weights) {
        List<StyleWord> ordered = new ArrayList<>(weights);
        ordered.sort(Comparator.comparingInt((StyleWord term) -> term.number().orElseThrow())
                .thenComparingInt(
                        term -> term.least().orElseThrow() + term.most().orElseThrow()));
        Set<Integer> taken = new HashSet<>();
        ordered.forEach(term -> taken.add(term.number().orElseThrow()));
        Map<StyleWord, Integer> moved = new EnumMap<>(StyleWord.class);
        for (int i = 1; i < ordered.size(); i++) {
            int shared = ordered.get(i).number().orElseThrow();
            boolean clash =
                    ordered.get(i - 1).number().orElseThrow() == shared && !moved.containsKey(ordered.get(i - 1));
            for (int step : clash ? List.of(-100, 100, -50, 50) : List.<Integer>of()) {
                StyleWord term = ordered.get(step < 0 ? i - 1 : i);
                if (StyleName.fits(term, shared + step) && taken.add(shared + step)) {
                    moved.put(term, shared + step);
                    break;
                }
            }
        }
        return moved;
    }

    /** The stored class if it suits the style, and else the usual one. */
    public int of(StatedIdentity stated) {
        int stored = stated.witnesses.number(field).orElse(0);
        int axis = this == WEIGHT ? stated.witnesses.defaultWeight().orElse(0) : 0;
        // Some early fonts have an axis that runs from about 0.5 to 3.
        if (axis >= StyleWord.THIN.least().orElseThrow() && field.isInRange(BigInteger.valueOf(axis))) {
            return axis;
        }
        return admits(stored, stated.style(), stated.family()) ? stored : usual(stated.style(), stated.family());
    }
}
