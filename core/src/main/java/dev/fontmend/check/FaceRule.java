package dev.fontmend.check;

/** A rule about one face: its test, its message and its fix. Each topic is an enum of these. */
interface FaceRule {
    Rule rule();

    void inspect(Inspection font);
}
