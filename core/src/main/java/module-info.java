/**
 * Reads, checks, edits and writes a font's metadata, and changes nothing else. Start at {@link dev.fontmend.FontFile}.
 */
@SuppressWarnings("module") // The module that internals are exported to is built after this one.
module dev.fontmend {
    requires static transitive org.jspecify;
    requires com.aayushatharva.brotli4j;
    requires javaluator;
    requires org.snakeyaml.engine.v2;

    exports dev.fontmend;
    exports dev.fontmend.batch;
    exports dev.fontmend.check;
    exports dev.fontmend.css;
    exports dev.fontmend.diff;
    exports dev.fontmend.edit;
    exports dev.fontmend.error;
    exports dev.fontmend.findings;
    exports dev.fontmend.io;
    exports dev.fontmend.report;
    exports dev.fontmend.table;
    exports dev.fontmend.internal.editing.assign to
            dev.fontmend.patch;
    exports dev.fontmend.internal.editing.engine to
            dev.fontmend.patch;
    exports dev.fontmend.internal.file to
            dev.fontmend.patch;
    exports dev.fontmend.internal.text to
            dev.fontmend.patch;
    exports dev.fontmend.internal.yaml to
            dev.fontmend.patch;
}
