package dev.fontmend.check;

import dev.fontmend.Face;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.table.NameId;
import java.text.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a face came from, which is all that a finding keeps of it.
 *
 * @param nameHash of its PostScript name, which tells apart two fonts whose files are both called {@code Regular.ttf}
 * @param folder empty, unless the run holds the same font under the same file name twice. Then it has as much of the
 *     folder's path as tells the two apart
 */
record Place(@Nullable String file, int index, boolean inCollection, int nameHash, String folder) {
    static Place of(Face face) {
        return new Place(face.file().orElse(null), face.index(), face.isInCollection(), nameHashOf(face), "");
    }

    private static int nameHashOf(Face face) {
        try {
            return Tables.english(face, NameId.POSTSCRIPT_NAME).orElse("").hashCode();
        } catch (FontFormatException | LimitExceededException damaged) {
            return 0;
        }
    }

    Place withoutFile() {
        return new Place(null, index, inCollection, nameHash, folder);
    }

    Place inFolder(String distinction) {
        return new Place(file, index, inCollection, nameHash, distinction);
    }

    /** What names the font in a finding's id. It is the same wherever the command is run. */
    String identity() {
        String path = file == null ? "" : file.replace('\\', '/');
        String name = path.substring(path.lastIndexOf('/') + 1);
        return String.join(
                "\n",
                folder,
                Encodings.isPlainAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC),
                Integer.toString(index),
                Integer.toString(nameHash));
    }

    /**
     * A command line that edits this face in place. A path that the shell would misread is left for the user to type.
     */
    String command(Shell shell, String verb, List<String> arguments) {
        StringBuilder command = new StringBuilder("fontmend " + verb + " ");
        command.append(
                file == null || !shell.canQuote(file) ? "FONT" : shell.word(file.startsWith("-") ? "./" + file : file));
        command.append(inCollection ? " --face " + index : "");
        arguments.forEach(argument -> command.append(' ').append(shell.word(argument)));
        return command + " -i";
    }
}
