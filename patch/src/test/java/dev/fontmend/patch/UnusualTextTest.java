package dev.fontmend.patch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.Change;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is dumped and applied again means what it meant. */
class UnusualTextTest {
    @TempDir
    Path folder;

    private Patch ttx(String tables) throws IOException {
        return Patch.read(
                Files.writeString(folder.resolve("p.ttx"), "<?xml version=\"1.0\"?>\n<ttFont>" + tables + "</ttFont>"));
    }

    private static Face face(TestFont font) {
        return FontFile.read(font.bytes()).face();
    }

    @Test
    void aQuestionMarkForAControlCharacterChangesNothing() throws IOException {
        Patch dump = ttx(
                "<name><namerecord nameID=\"9\" platformID=\"3\" platEncID=\"1\" langID=\"0x409\">A?B?</namerecord></name>");
        assertThat(dump.apply(face(TestFont.regular().name(9, "A\1B\13"))).changes())
                .isEmpty();
        assertThat(dump.apply(face(TestFont.regular().name(9, "A-B-"))).changes())
                .hasSize(1);
    }

    @Test
    void instancesAndValuesThatAgreeInTheEndGiveNoWarning() throws IOException {
        Patch both = ttx("""
                <name><namerecord nameID="300" platformID="3" platEncID="1" langID="0x409">Medium</namerecord></name>
                <fvar>
                  <NamedInstance flags="0x0" subfamilyNameID="258"><coord axis="wght" value="400"/></NamedInstance>
                  <NamedInstance flags="0x0" subfamilyNameID="300"><coord axis="wght" value="500"/></NamedInstance>
                </fvar>
                <STAT><AxisValueArray>
                  <AxisValue index="0" Format="1"><AxisIndex value="0"/><Flags value="2"/><ValueNameID value="258"/><Value value="400"/></AxisValue>
                  <AxisValue index="1" Format="1"><AxisIndex value="0"/><Flags value="0"/><ValueNameID value="300"/><Value value="500"/></AxisValue>
                </AxisValueArray></STAT>
                """);
        Edited edited = both.apply(face(VariableFont.sound().build()));
        assertThat(edited.changes()).map(Change::field).contains("fvar.instances", "STAT");
        assertThat(edited.warnings()).noneMatch(warning -> warning.contains("stat-instances"));
    }

    @Test
    void aCharacterThatReordersTheLineIsWrittenAsAnEscape() throws IOException {
        Face plain = face(TestFont.regular());
        Face odd = face(TestFont.regular().name(9, "a\u202Eb\u2066c"));
        StringBuilder yaml = new StringBuilder();
        PatchWriter.writeDifference(List.of(plain), List.of(odd), yaml);
        assertThat(yaml).contains("a\\u202Eb\\u2066c");
        Face applied = Patch.read(Files.writeString(folder.resolve("p.yaml"), yaml))
                .apply(plain)
                .face();
        assertThat(applied.names().orElseThrow().english(9)).contains("a\u202Eb\u2066c");
    }
}
