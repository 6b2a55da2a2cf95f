package dev.fontmend.check;

import dev.fontmend.internal.text.Spelling;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Something that is wrong with a face. */
public final class Finding {
    private static final int ID_BYTES = 8;

    final Place place;
    final Remedy remedy;
    private final Rule rule;
    private final String field;
    private final String problem;

    /** Tells apart the findings of one rule about one field, such as two bits of {@code head.flags}. Usually empty. */
    private final String detail;

    Finding(Place place, Rule rule, String field, String problem, Remedy remedy) {
        this(place, rule, field, "", problem, remedy);
    }

    Finding(Place place, Rule rule, String field, String detail, String problem, Remedy remedy) {
        this.place = place;
        this.rule = rule;
        this.field = field;
        this.detail = detail;
        this.problem = problem;
        this.remedy = remedy;
    }

    /**
     * A finding of the rule {@code unreadable}, for a file that could not be read as a font. It lets a program list
     * such a file beside the findings of the other fonts.
     */
    public static Finding unreadable(String file, String problem) {
        return new Finding(
                new Place(file, 0, false, 0, ""),
                Rule.UNREADABLE,
                "file",
                problem,
                Remedy.inWords("make sure that the path exists and may be read, and is a font or a folder with fonts;"
                        + " if a font is damaged, get it again or export it again from its source"));
    }

    /**
     * Sixteen hexadecimal digits, which stay the same while the same problem stays in the same font. They depend on the
     * rule, the field, the file's name and the font's PostScript name, but not on the values, the wording or the
     * working folder. Where a run holds one font under one file name in several folders, the folders' names tell the
     * copies apart.
     */
    public String id() {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest((place.identity() + "\n" + String.join("\n", key())).getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, ID_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** The path of the face's file, if it was read from one. */
    public Optional<String> file() {
        return Optional.ofNullable(place.file());
    }

    /** The face's position in its file. */
    public int faceIndex() {
        return place.index();
    }

    /** The rule that found it. */
    public Rule rule() {
        return rule;
    }

    /** How bad it is. */
    public Severity severity() {
        return rule.severity();
    }

    /** The field or table that is wrong. */
    public String field() {
        return field;
    }

    /** The wrong value, and what it breaks in practice. It holds no command. */
    public String problem() {
        return problem;
    }

    /**
     * The assignments, in order, that mend it in this face, as {@code Assignments.of} takes them. Where a family must
     * agree on a value, each face that has to change has a finding of its own with that value. The list is empty where
     * only a person can decide, and where {@link Checker#fix} does what no assignment can, as with a checksum.
     */
    public List<String> advice() {
        return remedy.advice();
    }

    /** Whether the advice lets documents do more with the font than before, which only its licence can allow. */
    public boolean adviceWidensEmbedding() {
        return remedy.widensEmbedding();
    }

    /** Who suffers from it: everyone, where that is not known. */
    public Set<Audience> affects() {
        return rule.affects();
    }

    /** The command that mends it, quoted for the user's shell, or else what to do in words. */
    public String remedy() {
        return remedy(Shell.ofUser());
    }

    String remedy(Shell shell) {
        if (isFixable()) {
            return rule.isBuiltIn()
                    ? place.command(shell, "fix", List.of("--only", rule.name()))
                    : "the fix of the rule " + rule;
        }
        if (advice().isEmpty()) {
            return remedy.words();
        }
        String command = advice().stream().allMatch(shell::canQuote)
                ? place.command(shell, "set", advice())
                : "apply the advice as a patch, since it has a character that the shell would misread";
        return command + (adviceWidensEmbedding() ? ", if the licence allows it" : "");
    }

    /** Whether it has one right answer, which {@link Checker#fix} gives it. */
    public boolean isFixable() {
        return remedy.fix() != null;
    }

    /** The problem and its remedy. */
    public String message() {
        return problem + ". Mend: " + remedy();
    }

    /**
     * The finding as plain data for any JSON library, under the keys that it has in fontmend's JSON. Each call returns
     * a new map, which the caller may change. Later releases may add keys.
     */
    public Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("file", file().orElse("-"));
        map.put("face", faceIndex());
        map.put("rule", rule.name());
        map.put("severity", Spelling.ofConstant(severity()));
        map.put("field", field);
        map.put("message", message());
        map.put("fixable", isFixable());
        map.put("id", id());
        map.put("problem", problem);
        map.put("advice", advice());
        map.put("affects", affects().stream().map(Spelling::ofConstant).toList());
        return map;
    }

    /** What two findings of one face share if they are about the same fault, though the values may differ. */
    List<String> key() {
        return List.of(rule.name(), field, detail);
    }

    boolean isAmong(List<Finding> others) {
        List<String> key = key();
        for (Finding other : others) {
            if (key.equals(other.key())) {
                return true;
            }
        }
        return false;
    }

    Finding with(Remedy other) {
        return new Finding(place, rule, field, detail, problem, other);
    }

    Finding at(Place other) {
        return new Finding(other, rule, field, detail, problem, remedy);
    }

    Finding withDetail(String other) {
        return new Finding(place, rule, field, other, problem, remedy);
    }

    @Override
    public String toString() {
        return Spelling.ofConstant(severity()) + " " + rule + ": " + message();
    }
}
