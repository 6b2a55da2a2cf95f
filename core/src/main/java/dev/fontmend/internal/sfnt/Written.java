package dev.fontmend.internal.sfnt;

import dev.fontmend.internal.binary.Output;
import java.util.List;

/**
 * A finished file.
 *
 * @param faces the tables as they were written, with whatever the container forced on them
 */
public record Written(Output output, List<TableSet> faces) {}
