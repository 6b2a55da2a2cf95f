package dev.fontmend.plugin.internal;

import java.util.function.Consumer;

/** Where a step's lines go. The stack traces of fonts that failed go to {@code debug}. */
public record BuildLog(
        Consumer<String> info, Consumer<String> warn, Consumer<String> error, Consumer<Throwable> debug) {}
