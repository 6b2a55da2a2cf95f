package dev.fontmend.patch.internal.yaml;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.edit.Copy;
import dev.fontmend.edit.Selection;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.TemplateText;
import dev.fontmend.internal.editing.assign.Variables;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.editing.engine.FontFailure;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.patch.internal.step.Step;
import dev.fontmend.patch.internal.step.StepAction;
import dev.fontmend.patch.internal.step.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads a step's {@code copy}. */
final class CopyReader {
    private final ReaderContext context;
    private final Line line;
    private final Node from;
    private final Node fields;
    private final OptionalInt face;

    private CopyReader(Node item, ReaderContext context) {
        Map<String, Node> options =
                Keywords.options(new Node.Entry(item.line(), "copy", item), "from", "fields", "face");
        Node source = options.get("from");
        Node names = options.get("fields");
        Node index = options.get("face");
        if (source == null || names == null || names.items().isEmpty()) {
            throw item.line().error("copy needs 'from', a font, and 'fields', a list of what to take from it");
        }
        this.context = context;
        this.line = item.line();
        this.from = source;
        this.fields = Texts.filled(names, context.parameters());
        this.face = index == null
                ? OptionalInt.empty()
                : OptionalInt.of(
                        Step.faceIndex(Texts.filled(index, context.parameters()).text("face"), index.line()));
    }

    /**
     * Takes one item of the key's list, or its only value.
     *
     * @param isGuarded whether the step has an {@code if}, which may keep every font from a source that is not there
     */
    static StepAction read(Node item, Variables variables, boolean isGuarded, ReaderContext context) {
        return new CopyReader(item, context).action(variables, isGuarded);
    }

    private StepAction action(Variables variables, boolean isGuarded) {
        String text = from.text("from");
        if (!text.contains("{") || Files.exists(from.line().citing(() -> context.pathOf(text)))) {
            return fromOneFont(text);
        }
        TemplateText path = from.line().citing(() -> variables.path(text));
        if (path.outline("").matches("(?s).*\\{[\\p{L}$][^{}]*}.*")) {
            throw from.line()
                    .error("there is no file " + Escapes.quoted(text)
                            + ", and only {file} and the patch's parameters are filled into a path");
        }
        if (!path.varies() && !isGuarded) {
            try {
                return fromOneFont(path.fillForFile(null));
            } catch (EditException e) {
                throw from.line().error(e.problem());
            }
        }
        fields.line().citing(() -> Selection.of(fields.texts("fields")));
        return new FromEachFontsSource(path);
    }

    private StepAction fromOneFont(String name) {
        FontFile file = from.line().citing(() -> context.source(name));
        Face source = from.line().citing(() -> faceOf(file, name, OptionalInt.empty()));
        Copy copy;
        try {
            copy = Copy.from(source, fields.texts("fields"));
        } catch (FontException e) {
            throw fields.line().error(e.problem());
        }
        return StepAction.of(options -> StepAction.citing(line, withOptions(copy, options)), copy.hasDoubtfulValue());
    }

    /** Takes the face of a collection to use if the patch names none. */
    private Face faceOf(FontFile file, String name, OptionalInt fallback) {
        int count = file.faces().size();
        int index = face.orElse(count == 1 ? 0 : fallback.orElse(count));
        if (index >= count) {
            throw new InvalidValueException(name + " has " + Spelling.count(count, "face")
                    + "; choose one with 'face' beside 'from', counting from 0");
        }
        return file.face(index);
    }

    private static Edit withOptions(Copy copy, EditOptions options) {
        Copy forced = options.force() ? copy.forcing() : copy;
        return options.upgrade() ? forced.upgrading() : forced;
    }

    /** Reads the source when its font is edited and does not keep it, since a run may have thousands. */
    private final class FromEachFontsSource implements StepAction {
        private final TemplateText path;

        FromEachFontsSource(TemplateText path) {
            this.path = path;
        }

        @Override
        public Optional<Path> sourceFor(Path font) {
            try {
                return Optional.of(context.pathOf(path.fillForFile(font.toString())));
            } catch (FontException reportedWhenThatFontIsEdited) {
                return Optional.empty();
            }
        }

        @Override
        public Edit with(EditOptions options) {
            return StepAction.citing(line, font -> {
                try {
                    String name = path.fillForFile(font.file().orElse(null));
                    FontFile file = context.read(context.pathOf(name));
                    // A collection goes with a collection face by face.
                    OptionalInt same = font.isInCollection() ? OptionalInt.of(font.index()) : OptionalInt.empty();
                    return withOptions(Copy.from(faceOf(file, name, same), fields.texts("fields")), options)
                            .apply(font);
                } catch (InvalidValueException e) {
                    throw FontFailure.from(e);
                }
            });
        }
    }
}
