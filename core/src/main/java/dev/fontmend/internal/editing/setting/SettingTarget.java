package dev.fontmend.internal.editing.setting;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.field.BitTarget;
import dev.fontmend.internal.editing.field.FieldTarget;
import dev.fontmend.internal.editing.naming.FamilyRename;
import dev.fontmend.internal.editing.naming.FamilyTemplate;
import dev.fontmend.internal.editing.naming.StyleBits;
import dev.fontmend.internal.editing.upgrade.Os2Migration;
import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.internal.face.LinkedStyle;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.value.FieldParser;
import dev.fontmend.internal.value.Permission;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The settings, each of which changes several fields that belong together. Applying one again changes nothing. */
public enum SettingTarget implements Target {
    STYLE("style", "regular, bold, italic or bold-italic: fsSelection and macStyle together.") {
        @Override
        public Optional<Value> get(Face face) {
            return Optional.of(Value.of(LinkedStyle.byBits(face).toString()));
        }

        @Override
        public Action parse(String text) {
            LinkedStyle style = Scalars.choice(text, LinkedStyle.values());
            return draft -> {
                requireOs2(draft);
                StyleBits.write(style, draft, "style=" + style);
            };
        }
    },
    EMBEDDING(
            "embedding",
            "installable, editable, preview-print or restricted: the permission in fsType, keeping its other bits. unrestricted clears those too.") {
        @Override
        public Optional<Value> get(Face face) {
            return Tables.get(face, Os2Fields.FS_TYPE)
                    .map(fsType -> Value.of(Spelling.ofConstant(Permission.of(fsType.intValue()))));
        }

        @Override
        public Action parse(String text) {
            return Scalars.choice(text, Embedding.values());
        }

        @Override
        public Predicate<Face> having(String text) {
            return Scalars.choice(text, Embedding.values())::isThatOf;
        }
    },
    FONT_VERSION(
            "fontVersion",
            "1.002, 1.2.3-SNAPSHOT, or auto for the number in name ID 5: head.fontRevision, name ID 5 and the version inside ID 3.") {
        @Override
        public Optional<Value> get(Face face) {
            return FontVersion.of(face);
        }

        @Override
        public Optional<String> text(Face face) {
            return FontVersion.asNamed(face).or(() -> new FieldTarget(HeadFields.FONT_REVISION).text(face));
        }

        @Override
        public Action parse(String text) {
            return FontVersion.parse(text);
        }

        @Override
        public String spelled(String calculated) {
            return FontVersion.withUsualDecimals(calculated);
        }

        @Override
        public Optional<Action> parseAdjustment(String text, boolean adding) {
            BigDecimal step = FieldParser.decimal(text);
            return Optional.of(new FontVersion.Step(adding ? step : step.negate()));
        }
    },
    FAMILY("family", "The family name, in every name that holds it. {family} stands for the present one.") {
        @Override
        public boolean isText() {
            return true;
        }

        @Override
        public Optional<Value> get(Face face) {
            return face.identity().family().map(Value::of);
        }

        @Override
        public void requireLiteral(String text) {
            FamilyTemplate.requireNoBraces(text);
        }

        @Override
        public Action parse(String text) {
            return FamilyRename.to(text);
        }
    },
    STYLE_NAME(
            "styleName",
            "A style such as Condensed SemiBold Italic, auto or from-file-name: the names, the classes and the style bits.") {
        @Override
        public boolean isText() {
            return true;
        }

        @Override
        public Optional<Value> get(Face face) {
            return Optional.of(Value.of(face.identity().style()));
        }

        @Override
        public Action parse(String text) {
            return StyleSetting.parse(text);
        }

        @Override
        public Optional<Action> parseAdjustment(String text, boolean adding) {
            return adding ? Optional.empty() : Optional.of(StyleSetting.removing(text));
        }
    },
    MONOSPACE("monospace", "true or false: post.isFixedPitch and the PANOSE proportion.") {
        @Override
        public Optional<Value> get(Face face) {
            return Tables.get(face, PostFields.IS_FIXED_PITCH).map(fixed -> Value.of(fixed.signum() != 0));
        }

        @Override
        public Action parse(String text) {
            return new Monospace(Scalars.truth(text));
        }
    },
    VERTICAL_METRICS(
            "verticalMetrics",
            "typo, hhea or win: that set becomes the one line height of every platform. centered keeps the height and centres the capitals in it.") {
        @Override
        public Optional<Value> get(Face face) {
            return LineMetrics.hhea(face)
                    .map(hhea -> Value.of(
                            LineMetrics.usesTypo(face) && LineMetrics.typo(face).equals(Optional.of(hhea))
                                    ? "typo"
                                    : "mixed"));
        }

        @Override
        public Action parse(String text) {
            return LineSetting.from(text);
        }

        /** Its own value only says whether these agree. */
        @Override
        public List<Target> copiedAs(Face source) {
            Stream<Target> metrics = Stream.of(
                            Os2Fields.S_TYPO_ASCENDER,
                            Os2Fields.S_TYPO_DESCENDER,
                            Os2Fields.S_TYPO_LINE_GAP,
                            Os2Fields.US_WIN_ASCENT,
                            Os2Fields.US_WIN_DESCENT,
                            HheaFields.ASCENDER,
                            HheaFields.DESCENDER,
                            HheaFields.LINE_GAP)
                    .map(FieldTarget::new);
            return Stream.concat(
                            metrics,
                            Stream.of(new BitTarget(Os2Fields.FS_SELECTION, FsSelection.USE_TYPO_METRICS.bit())))
                    .toList();
        }
    },
    LINE_SPACING("lineSpacing", "A share of the em such as 120%: the one line height of every platform.") {
        @Override
        public Optional<Value> get(Face face) {
            return LineSetting.spacingOf(face);
        }

        @Override
        public Action parse(String text) {
            return LineSetting.spaced(text);
        }
    };

    private final String label;
    private final String description;

    SettingTarget(String label, String description) {
        this.label = label;
        this.description = description;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public String group() {
        return SETTINGS;
    }

    @Override
    public boolean alignsOtherValues() {
        return true;
    }

    @Override
    public boolean looksAcrossFamily() {
        return this != FAMILY;
    }

    /** Builds or completes OS/2 if the edit may upgrade. Otherwise the setting's first change says what is missing. */
    static void requireOs2(Draft draft) {
        if (draft.options().upgrade() && !Tables.has(draft.face(), Os2Fields.FS_SELECTION)) {
            Os2Migration.raise(draft, Os2Fields.LAYOUT.latestVersion(), Set.of());
        }
    }
}
