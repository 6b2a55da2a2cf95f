package dev.fontmend.internal.yaml;

import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Scalars;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds the tree from the parser's events, which bounds its depth and what aliases multiply it to. */
public final class TreeReader {
    private static final int NODES_FOR_ALIASES = 100_000;

    /** The parser copies a long scalar again at each refill, and holds six bytes for each character of its buffer. */
    private static final int LARGEST_BUFFER = 2 << 20;

    private static final String STANDARD_TAG = "tag:yaml.org,2002:";
    private static final List<String> HARMLESS_TAGS = List.of("str", "int", "float", "bool", "timestamp", "seq", "map");
    private static final String MERGE = "<<";

    private static final class Anchored {
        final String name;
        final Node node;
        final long size;
        boolean isUsed;

        Anchored(String name, Node node, long size) {
            this.name = name;
            this.node = node;
            this.size = size;
        }
    }

    private final String text;
    private final String name;

    private final int maxDepth;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final List<Anchored> anchoredScalars = new ArrayList<>();

    /** The dump of many fonts repeats most of its keys and values. */
    private final Map<String, String> strings = new HashMap<>();

    private long size;
    private Line reached;
    private int codePointsPassed;
    private int charsPassed;

    private TreeReader(String text, String name, int maxDepth) {
        this.text = Json.withoutTabs(text);
        this.reached = new Line(name, 1);
        this.name = name;
        this.maxDepth = maxDepth;
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.min(text.length() + 2, LARGEST_BUFFER))
                .build();
        this.events =
                new Parse(settings).parseReader(wholeCodePoints(this.text)).iterator();
    }

    /** The parser fails where its buffer ends between the two halves of a character. */
    private static Reader wholeCodePoints(String text) {
        return new StringReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, Math.max(1, length - 1));
            }
        };
    }

    /** The name is what messages call the text. */
    public static Node read(String text, String name, int maxDepth) {
        TreeReader reader = new TreeReader(text, name, maxDepth);
        List<Node> documents = new ArrayList<>();
        for (Event event = reader.next(); event.getEventId() != Event.ID.StreamEnd; event = reader.next()) {
            Node node = event instanceof NodeEvent start ? reader.node(start, 1) : null;
            if (node != null && !(node instanceof Node.Text scalar && scalar.isMissing())) {
                documents.add(node);
            }
        }
        if (documents.size() != 1) {
            throw documents.isEmpty()
                    ? new Line(name, 1).error("the patch is empty")
                    : documents.get(1).line().error("a patch is one YAML document; use 'steps' for several parts");
        }
        for (Anchored anchored : reader.anchoredScalars) {
            if (!anchored.isUsed) {
                throw anchored.node
                        .line()
                        .error(Escapes.quoted("&" + anchored.name)
                                + " is an anchor that nothing uses; quote a value that starts with &");
            }
        }
        return documents.get(0);
    }

    private Event next() {
        try {
            Event event = events.next();
            reached = lineOf(event.getStartMark());
            return event;
        } catch (MarkedYamlEngineException e) {
            // An open quote or a key without its colon shows only further on.
            boolean startedEarlier = String.valueOf(e.getContext()).startsWith("while scanning");
            throw lineOf(startedEarlier ? e.getContextMark().or(e::getProblemMark) : e.getProblemMark())
                    .error(
                            "not valid YAML: " + Escapes.controls(String.valueOf(e.getProblem()))
                                    + "; indent with spaces, and quote a value that starts with a sign such as { or holds ': '");
        } catch (ReaderException e) {
            long breaks = text.codePoints()
                    .takeWhile(c -> c != e.getCodePoint())
                    .filter(c -> c == '\n')
                    .count();
            throw new Line(name, 1 + breaks)
                    .error("YAML does not allow the character U+" + Escapes.hex(e.getCodePoint(), 4));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw reached.error("not valid YAML: " + Escapes.controls(String.valueOf(e.getMessage())));
        }
    }

    private Line lineOf(Optional<Mark> mark) {
        long number = mark.isPresent() ? 1 + mark.get().getLine() : reached.number();
        return number == reached.number() ? reached : new Line(name, number);
    }

    private Node node(NodeEvent event, int depth) {
        Line line = reached;
        long before = size++;
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), line);
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            requireKnownTag(scalar.getTag(), line);
            size += scalar.getValue().length() / 16;
            node = new Node.Text(line, strings.computeIfAbsent(scalar.getValue(), first -> first), formOf(scalar));
        } else if (depth > maxDepth) {
            throw new LimitExceededException("the patch is nested deeper than the limit of " + maxDepth)
                    .in(line.file(), line.number());
        } else {
            requireKnownTag(((CollectionStartEvent) event).getTag(), line);
            List<Node> children = new ArrayList<>();
            while (next() instanceof NodeEvent child) {
                children.add(node(child, depth + 1));
            }
            node = event.getEventId() == Event.ID.SequenceStart
                    ? new Node.Items(line, children)
                    : paired(line, children);
        }
        if (event.getAnchor().isPresent()) {
            Anchored anchored = new Anchored(event.getAnchor().get().getValue(), node, size - before);
            anchors.put(anchored.name, anchored);
            if (node instanceof Node.Text) {
                anchoredScalars.add(anchored);
            }
        }
        return node;
    }

    private static void requireKnownTag(Optional<String> tag, Line line) {
        String written = tag.orElse("").replace(STANDARD_TAG, "!!");
        if (tag.isPresent() && !(written.startsWith("!!") && HARMLESS_TAGS.contains(written.substring(2)))) {
            throw line.error(Escapes.quoted(written)
                    + " is a YAML tag that means nothing here; quote a value that starts with !");
        }
    }

    private Node.Form formOf(ScalarEvent scalar) {
        String value = scalar.getValue();
        if (!scalar.isPlain()) {
            return Node.Form.QUOTED;
        }
        if (value.isEmpty() || (scalar.getTag().isEmpty() && (value.equals("null") || value.equals("~")))) {
            return Node.Form.MISSING;
        }
        int end = scalar.getEndMark().orElseThrow().getIndex();
        charsPassed = text.offsetByCodePoints(charsPassed, end - codePointsPassed);
        codePointsPassed = end;
        int next = charsPassed;
        while (text.startsWith(" ", next) || text.startsWith("\t", next)) {
            next++;
        }
        return text.startsWith("#", next) ? Node.Form.PLAIN_BEFORE_COMMENT : Node.Form.PLAIN;
    }

    private Node aliased(String name, Line line) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw line.error("there is no anchor " + Escapes.quoted(name) + "; quote a value that starts with *");
        }
        anchored.isUsed = true;
        size += anchored.size;
        if (size > text.length() + NODES_FOR_ALIASES) {
            throw new LimitExceededException(
                            "aliases repeat more of the patch than the limit of " + NODES_FOR_ALIASES + " values")
                    .in(line.file(), line.number());
        }
        return anchored.node;
    }

    private static Node paired(Line line, List<Node> children) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        for (int i = 0; i < children.size(); i += 2) {
            Node key = children.get(i);
            Node.Entry entry = new Node.Entry(key.line(), Scalars.trim(key.text("a key")), children.get(i + 1));
            if (i > 0 && !(children.get(i - 1) instanceof Node.Text before && !before.isMissing())) {
                requireNoFalseIndent(key);
            }
            Node.Entry earlier = entries.put(entry.key(), entry);
            if (earlier != null) {
                throw key.line()
                        .error(Escapes.quoted(entry.key()) + " is already on line "
                                + earlier.line().number());
            }
        }
        Node.Entry merge = entries.get(MERGE);
        return new Node.Entries(line, merge == null ? List.copyOf(entries.values()) : merged(entries, merge));
    }

    /** Such a key looks like a part of the map above it, and is not. */
    private static void requireNoFalseIndent(Node key) {
        String written = key.text("a key");
        if (!written.isEmpty() && written.charAt(0) != ' ' && Character.isSpaceChar(written.charAt(0))) {
            throw key.line()
                    .error("this line is indented with U+" + Escapes.hex(written.charAt(0), 4)
                            + ", a no-break or wide space; indent with plain spaces");
        }
    }

    /** The merged entries stand where the merge key does. The map's own win, and then the earlier. */
    private static List<Node.Entry> merged(Map<String, Node.Entry> own, Node.Entry merge) {
        Map<String, Node.Entry> all = new LinkedHashMap<>();
        for (Node.Entry entry : own.values()) {
            if (!entry.key().equals(MERGE)) {
                all.put(entry.key(), entry);
                continue;
            }
            for (Node source : merge.value().items()) {
                source.entries(MERGE).stream()
                        .filter(other -> !own.containsKey(other.key()))
                        .forEach(other -> all.putIfAbsent(other.key(), other));
            }
        }
        return List.copyOf(all.values());
    }
}
