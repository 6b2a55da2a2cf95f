package dev.fontmend.batch;

import dev.fontmend.Face;
import dev.fontmend.check.Checker;
import java.util.List;

/**
 * Warns of errors that a font takes with it when it becomes a web font, since a browser refuses such a font silently.
 */
final class WebErrors {
    /**
     * The errors that can make browsers refuse a font and that packing it does not mend. Severity and
     * {@code Rule.affects} cannot pick them out: a wrong style bit is also an error that affects the web, but the font
     * loads.
     */
    private static final Checker REFUSALS = Checker.all()
            .only(List.of(
                    ("empty-table damaged-outlines missing-table damaged-table table-needs sfnt-version os2-missing"
                                    + " os2-length os2-version fixed-values units-per-em loca-format metrics-count post-version"
                                    + " post-names cmap-search-fields cmap-subtables cff-structure maxp-values box-order"
                                    + " name-storage name-language axis-order fvar-records")
                            .split(" ", -1)));

    private WebErrors() {}

    static List<String> of(Face face) {
        return REFUSALS.check(face).stream()
                .map(finding -> finding.problem() + " (error: " + finding.rule() + ")")
                .toList();
    }
}
