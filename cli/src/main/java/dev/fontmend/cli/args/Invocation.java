package dev.fontmend.cli.args;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** The options and operands that a command was given. */
public final class Invocation {
    private final Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
    private final List<String> operands;

    private Invocation(CommandLine line, List<Flag> flags) {
        this.operands = List.copyOf(line.getArgList());
        for (Option given : line.getOptions()) {
            for (Flag flag : flags) {
                if (flag.word.equals(given.getLongOpt())) {
                    values.computeIfAbsent(flag, first -> new ArrayList<>()).addAll(given.getValuesList());
                }
            }
        }
    }

    public static Invocation parse(List<String> words, List<Flag> flags) {
        Misreadings.refuse(words, flags);
        Options options = new Options();
        for (Flag flag : flags) {
            options.addOption(new Option(flag.letter.isEmpty() ? null : flag.letter, flag.word, flag.takesValue(), ""));
        }
        DefaultParser parser = DefaultParser.builder()
                .setAllowPartialMatching(false)
                .setStripLeadingAndTrailingQuotes(false)
                .get();
        try {
            return new Invocation(parser.parse(options, words.toArray(new String[0])), flags);
        } catch (UnrecognizedOptionException e) {
            List<String> known = flags.stream().map(flag -> "--" + flag.word).toList();
            throw new UsageException(
                    "there is no option " + Escapes.quoted(e.getOption()) + Spelling.suggestion(e.getOption(), known));
        } catch (MissingArgumentException e) {
            throw new UsageException("--" + e.getOption().getLongOpt() + " needs a value");
        } catch (ParseException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    public List<String> operands() {
        return operands;
    }

    /** The operands after the first, which must be there. */
    public List<String> operandsAfter(String first) {
        if (operands.isEmpty()) {
            throw new UsageException(first + " is missing");
        }
        return operands.subList(1, operands.size());
    }

    public boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    public Optional<String> value(Flag flag) {
        List<String> given = values(flag);
        if (given.size() > 1) {
            throw new UsageException(flag + " is given more than once");
        }
        if (given.contains("")) {
            throw new UsageException(flag + " needs a value");
        }
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(0));
    }

    /** The values of an option that may be repeated. */
    public List<String> values(Flag flag) {
        return values.getOrDefault(flag, List.of());
    }

    /** The items of an option that may be repeated, and may hold several with commas between them. */
    public List<String> items(Flag flag) {
        List<String> items = new ArrayList<>();
        for (String value : values(flag)) {
            for (String item : value.split(",", -1)) {
                if (item.isBlank()) {
                    throw new UsageException(flag + " has an empty item");
                }
                items.add(item.strip());
            }
        }
        return items;
    }

    public int number(Flag flag, int least, int most, int fallback) {
        Optional<String> given = value(flag);
        return given.isPresent() ? number(flag, given.get(), least, most) : fallback;
    }

    public static int number(Flag flag, String text, int least, int most) {
        Optional<BigInteger> number = Scalars.integer(text);
        if (number.isEmpty()
                || number.get().bitLength() >= Integer.SIZE
                || number.get().intValue() < least
                || number.get().intValue() > most) {
            throw new UsageException(
                    flag + " takes a number from " + least + " to " + most + ", not " + Escapes.quoted(text));
        }
        return number.get().intValue();
    }

    public <E extends Enum<E>> Optional<E> choice(Flag flag, E[] choices) {
        Optional<String> given = value(flag);
        return given.isPresent() ? Optional.of(choose(flag, given.get(), choices)) : Optional.empty();
    }

    /** The {@linkplain #items items} of an option, each of which is one of the choices. */
    public <E extends Enum<E>> List<E> choices(Flag flag, E[] choices) {
        return items(flag).stream().map(item -> choose(flag, item, choices)).toList();
    }

    private static <E extends Enum<E>> E choose(Flag flag, String text, E[] choices) {
        try {
            return Scalars.choice(text, choices);
        } catch (InvalidValueException e) {
            throw new UsageException(flag + ": " + e.problem());
        }
    }

    /** Which of some options that exclude each other was given. */
    public Optional<Flag> oneOf(Flag... rivals) {
        List<Flag> given = new ArrayList<>(List.of(rivals));
        given.retainAll(values.keySet());
        if (given.size() > 1) {
            throw new UsageException(given.get(0) + " and " + given.get(1) + " exclude each other");
        }
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(0));
    }

    public static Path path(String word) {
        if (word.isEmpty()) {
            throw new UsageException("an empty argument is no path");
        }
        try {
            return Path.of(word);
        } catch (InvalidPathException e) {
            throw new UsageException(Escapes.quoted(word) + " is no path here: " + e.getReason());
        }
    }
}
