package dev.fontmend.codegen.model;

import java.util.List;
import javax.lang.model.SourceVersion;

/** One line of a field table: a keyword, its arguments and the description after the bar. */
public record Line(String file, int number, String keyword, List<String> arguments, String text) {
    /** An error that cites this line. */
    public BrokenTableException error(String problem) {
        return new BrokenTableException(file + ":" + number + ": " + problem);
    }

    /** Fails at this line unless the condition holds. */
    public void require(boolean condition, String problem) {
        if (!condition) {
            throw error(problem);
        }
    }

    /** Fails unless the line has exactly this many arguments. */
    public Line expect(int count) {
        require(
                arguments.size() == count,
                "'" + keyword + "' takes " + count + " argument(s), not " + arguments.size());
        return this;
    }

    public String word(int index) {
        require(index < arguments.size(), "'" + keyword + "' lacks an argument");
        return arguments.get(index);
    }

    /** An argument that becomes a Java name. */
    public String name(int index) {
        String name = word(index);
        require(SourceVersion.isName(name) && !name.contains("."), "'" + name + "' is not a usable name");
        return name;
    }

    public long number(int index) {
        try {
            return Long.decode(word(index));
        } catch (NumberFormatException e) {
            throw error("'" + word(index) + "' is not a number");
        }
    }

    /** An argument that counts something, and so is small and not negative. */
    public int count(int index) {
        long value = number(index);
        require(value >= 0 && value <= 0xFFFF, value + " is out of range");
        return (int) value;
    }

    public String description() {
        require(!text.isEmpty(), "'" + keyword + "' needs a description after '|'");
        return text;
    }
}
