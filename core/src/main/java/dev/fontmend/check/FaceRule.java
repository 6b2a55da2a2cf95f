package dev.fontmend.check;

import java.util.function.Consumer;

/** A built-in rule about one face, which is the test of its own {@link Rule}. Each topic is an enum of these. */
interface FaceRule extends Consumer<Inspection> {
    Rule rule();

    void inspect(Inspection font);

    @Override
    default void accept(Inspection font) {
        inspect(font);
    }
}
