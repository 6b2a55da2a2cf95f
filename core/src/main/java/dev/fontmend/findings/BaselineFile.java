package dev.fontmend.findings;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.file.AtomicFile;
import dev.fontmend.internal.file.InputFile;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.FlowText;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.internal.yaml.TreeReader;
import dev.fontmend.io.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A baseline as it is stored: YAML with one whole entry on each line, so that a merge or a review goes by entries. The
 * format is described in docs/ci.md, and every later release must read it.
 */
final class BaselineFile {
    private static final String VERSION_KEY = "fontmend-baseline";
    private static final String VERSION = "1";
    private static final String LIST_KEY = "accepted";
    private static final List<String> REQUIRED_KEYS = List.of("file", "rule", "field", "id");
    private static final List<String> ENTRY_KEYS = List.of("file", "face", "rule", "field", "id", "problem", "reason");
    private static final String COMMENT = """
            # The findings that fontmend accepts in these fonts. Paths start from this file's folder.
            # Delete a line to hear of its finding again. An update keeps a 'reason' that you add to a line.
            """;

    private BaselineFile() {}

    /** The entries in the file's order, each with the line that it stands on. */
    static Map<BaselineEntry, Line> read(Path path) throws IOException {
        Node root =
                TreeReader.read(textOf(path), path.toString(), Limits.defaults().maxPatchDepth());
        requireKnownVersion(root);
        Node list = membersOf(root, "a baseline", List.of(VERSION_KEY, LIST_KEY), List.of(VERSION_KEY, LIST_KEY))
                .getOrDefault(LIST_KEY, root);
        Map<BaselineEntry, Line> entries = new LinkedHashMap<>();
        // Deleting the last entry leaves the key with no value.
        if (!(list instanceof Node.Text nothing && nothing.isMissing())) {
            list.items().forEach(item -> entries.put(entryOf(item), item.line()));
        }
        return entries;
    }

    /**
     * Editors on Windows may add a byte-order mark, and PowerShell writes UTF-16. This also names the mishaps for which
     * the YAML parser's message would not help.
     */
    private static String textOf(Path path) throws IOException {
        byte[] bytes;
        try {
            bytes = InputFile.read(path, Limits.defaults().maxPatchSize());
        } catch (LimitExceededException e) {
            throw e.in(path.toString());
        }
        boolean hasUtf16Mark = bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        Charset charset = hasUtf16Mark ? UTF_16 : UTF_8;
        String text = new String(bytes, charset)
                .replaceFirst("^\\uFEFF+", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        if (!text.contains(VERSION_KEY)) {
            throw errorAt(0, text, path, "this is no baseline, since it lacks '" + VERSION_KEY + ": " + VERSION + "'");
        }
        if (Encodings.decode(bytes, charset).isEmpty()) {
            throw errorAt(text.indexOf('\uFFFD'), text, path, "this line is not Unicode; save the file as UTF-8");
        }
        int conflict = ("\n" + text).indexOf("\n<<<<<<<");
        if (conflict >= 0) {
            throw errorAt(conflict, text, path, "a merge conflict starts here; keep the entries of both sides");
        }
        return text;
    }

    private static InvalidValueException errorAt(int position, String text, Path path, String problem) {
        long breaks =
                text.chars().limit(Math.max(0, position)).filter(c -> c == '\n').count();
        return new Line(path.toString(), breaks + 1).error(problem);
    }

    /** This comes before all else, since a later version may have keys that this one would call mistakes. */
    private static void requireKnownVersion(Node root) {
        for (Node.Entry entry : root.entries("a baseline")) {
            if (entry.key().equals(VERSION_KEY)
                    && !entry.value().text(VERSION_KEY).equals(VERSION)) {
                throw entry.line()
                        .error("the baseline has format version "
                                + Escapes.quoted(entry.value().text(VERSION_KEY)) + ", and this fontmend reads version "
                                + VERSION);
            }
        }
    }

    private static Map<String, Node> membersOf(Node node, String what, List<String> known, List<String> required) {
        Map<String, Node> members = new HashMap<>();
        for (Node.Entry entry : node.entries(what)) {
            if (!known.contains(entry.key())) {
                throw entry.line()
                        .error(what + " has no key " + Escapes.quoted(entry.key())
                                + Spelling.suggestion(entry.key(), known));
            }
            members.put(entry.key(), entry.value());
        }
        for (String key : required) {
            if (!members.containsKey(key)) {
                throw node.line().error(what + " needs the key '" + key + "'");
            }
        }
        return members;
    }

    private static BaselineEntry entryOf(Node item) {
        Map<String, String> texts = new HashMap<>();
        membersOf(item, "an entry", ENTRY_KEYS, REQUIRED_KEYS).forEach((key, value) -> {
            String text = value.text(key);
            if (key.equals("id") && !text.matches("\\p{XDigit}{16}")) {
                throw value.line().error("an id has 16 hexadecimal digits, unlike " + Escapes.quoted(text));
            }
            if (key.equals("face") && !text.matches("\\d{1,9}")) {
                throw value.line().error("a face is a number from 0, unlike " + Escapes.quoted(text));
            }
            texts.put(key, text);
        });
        return new BaselineEntry(
                texts.getOrDefault("file", ""),
                Integer.parseInt(texts.getOrDefault("face", "0")),
                texts.getOrDefault("rule", ""),
                texts.getOrDefault("field", ""),
                texts.getOrDefault("id", "").toLowerCase(Locale.ROOT),
                texts.getOrDefault("problem", ""),
                texts.getOrDefault("reason", ""));
    }

    static void write(Path path, Collection<BaselineEntry> entries) throws IOException {
        StringBuilder text = new StringBuilder(COMMENT + VERSION_KEY + ": " + VERSION + "\n" + LIST_KEY + ":\n");
        entries.stream().sorted(BaselineEntry.ORDER).forEach(entry -> text.append(lineOf(entry)));
        Path folder = path.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        AtomicFile.write(path, out -> out.write(text.toString().getBytes(UTF_8)));
    }

    private static String lineOf(BaselineEntry entry) {
        return "  - {file: " + FlowText.scalar(entry.file())
                + (entry.face() == 0 ? "" : ", face: " + entry.face())
                + ", rule: " + FlowText.scalar(entry.rule())
                + ", field: " + FlowText.scalar(entry.field())
                + ", id: \"" + entry.id() + '"'
                + (entry.problem().isEmpty() ? "" : ", problem: " + FlowText.scalar(entry.problem()))
                + (entry.reason().isEmpty() ? "" : ", reason: " + FlowText.scalar(entry.reason()))
                + "}\n";
    }
}
