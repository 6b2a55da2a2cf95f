package dev.fontmend.batch;

import dev.fontmend.Face;
import dev.fontmend.edit.Template;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Names results by a template. Only the template's own slashes make folders, so a font's text stays in its place. */
final class OutputName {
    /**
     * What some system reads as part of a path or forbids in a name, and the dot that hides a file or climbs a folder.
     */
    private static final Pattern UNSAFE =
            Pattern.compile("^\\.|[/\\\\:*?\"<>|\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    /** Windows opens a device under these names, in any folder and with any extension. */
    private static final Pattern DEVICE = Pattern.compile("(?is)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

    private final Template template;

    OutputName(String text) {
        this.template = Template.of(text);
        if (FontName.of(text).isPresent()) {
            throw new InvalidValueException(
                    "leave the extension out of the name " + Escapes.quoted(text) + "; the right one is added");
        }
        if (text.startsWith("/") || ("/" + text + "/").contains("/../")) {
            throw new InvalidValueException("the name " + Escapes.quoted(text) + " leads out of the folder");
        }
    }

    /**
     * @param plain where the result would go with no template. Its subfolder stays, unless the template has folders of
     *     its own
     */
    Path of(Face face, FontName kind, Path folder, Path plain) {
        String name = template.fill(face, value -> UNSAFE.matcher(value).replaceAll("_"));
        String[] steps = name.split("/", -1);
        Path path = steps.length > 1 ? folder : plain.resolveSibling("");
        try {
            for (int i = 0; i < steps.length; i++) {
                boolean last = i == steps.length - 1;
                String step = DEVICE.matcher(steps[i]).matches() ? "_" + steps[i] : steps[i];
                if (step.equals(".") && i == 0 && !last) {
                    continue;
                }
                Path next = path.getFileSystem().getPath(last ? step + kind.extension() : step);
                if (step.replace('.', ' ').isBlank() || next.getNameCount() != 1 || next.getRoot() != null) {
                    throw unusable(name, "each part of a path must be a name");
                }
                path = path.resolve(next);
            }
        } catch (InvalidPathException e) {
            throw unusable(name, e.getReason());
        }
        return path;
    }

    private EditException unusable(String name, String reason) {
        return new EditException("the template " + Escapes.quoted(template.toString()) + " gives "
                + Escapes.quoted(name) + ", which cannot name a file: " + reason);
    }
}
