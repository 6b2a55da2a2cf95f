package dev.fontmend.check;

/** Those who may suffer from a {@link Finding}. Later releases may add audiences. */
public enum Audience {
    /** Visitors of web pages that load the font, on any system. */
    WEB,
    /** Those who install the font on Windows, including users of Office. */
    WINDOWS,
    /** Those who install the font on macOS or iOS. */
    APPLE,
    /** Users of FreeType and fontconfig: Linux, Android and most e-readers. */
    LINUX,
    /** Those who make, read or print documents that embed the font. */
    PDF
}
