package dev.fontmend.edit;

import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Fixtures;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.cff.CFFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NamesTest {
    private static final Name GERMAN = Name.windows(0x407, 1, "Prüfung");

    @Test
    void anIdSetsEveryEnglishRecordAndAddsTheWindowsOne() {
        TestFont font = set(
                TestFont.regular().name(Name.mac(9, "Old")).name(Name.windows(0x407, 9, "Alt")), "name.designer=Zoë");
        assertThat(font.names())
                .contains(Name.mac(9, "Zo\u0091"), Name.windows(9, "Zoë"), Name.windows(0x407, 9, "Alt"));
    }

    @Test
    void recordsAreSetAndDeletedOneByOneByIdOrByPlatform() {
        TestFont font = TestFont.regular().name(Name.mac(1, "Test")).name(Name.mac(2, "Regular"));
        assertThat(set(font, "name.1@3/1/0x407=Prüfung").names())
                .contains(GERMAN)
                .containsAll(font.names());
        assertThat(set(font, "name.1=").names())
                .hasSize(font.names().size() - 2)
                .noneMatch(name -> name.id() == 1);
        assertThat(set(font, "name.*@mac=").names())
                .isEqualTo(TestFont.regular().names());
    }

    @Test
    void recordsThatWereNotEditedKeepTheirBytes() {
        List<Name> odd = List.of(
                new Name(1, 31, 0, 9, "\u00FF\u0080"),
                new Name(3, 3, 0x804, 1, "\u00CB\u00CE\u00CC\u00E5"),
                new Name(3, 4, 0x404, 1, "\0\u00B2\0\u00D3"),
                new Name(3, 1, 0x409, 10, "\0a\0"));
        TestFont font = TestFont.regular();
        odd.forEach(font::name);
        assertThat(set(font, "name.copyright=New").names()).containsAll(odd).contains(Name.windows(0, "New"));
        assertThat(Fixtures.get(font, "name.9@1/31/0")).isEqualTo("\\xFF\\x80");
        assertThat(Fixtures.get(font, "name.1@3/3/0x804")).isEqualTo("宋体");
    }

    @Test
    void textThatMacRomanCannotHoldDropsThatRecord() {
        TestFont font = TestFont.regular().name(Name.mac(9, "Old"));
        assertThat(set(font, "name.9=Łukasz").names())
                .contains(Name.windows(9, "Łukasz"))
                .noneMatch(name -> name.platform() == 1);
        assertThat(outcome(font, "name.9=Łukasz").changes())
                .anyMatch(change -> change.field().equals("name.9@1/0/0")
                        && change.newValue().isEmpty()
                        && change.reason().isPresent());
        assertThatThrownBy(() -> set(font, "name.9@1/0/0=Łukasz")).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void format1KeepsItsLanguageTags() {
        byte[] table = set(
                        TestFont.regular()
                                .table("name", Name.table(List.of(Name.windows(0x8000, 1, "Tagged")), "gsw-CH")),
                        "name.0=New")
                .table("name");
        ByteBuffer in = ByteBuffer.wrap(table);
        assertThat(in.getShort(0)).isEqualTo((short) 1);
        assertThat(new String(table, in.getChar(4) + in.getChar(34), in.getChar(32), UTF_16BE))
                .isEqualTo("gsw-CH");
    }

    @Test
    void overflowIsAnError() {
        assertThatThrownBy(() -> set(
                        TestFont.regular(),
                        "name.10=" + "a".repeat(30_000),
                        "name.13=" + "b".repeat(30_000),
                        "name.19=" + "c".repeat(30_000)))
                .isInstanceOf(FontException.class)
                .hasMessageContaining("65535");
    }

    @Test
    void renamingKeepsTheStyleAndTheLegalText() {
        TestFont thin = TestFont.regular()
                .name(0, "Copyright Foo")
                .name(1, "Foo Thin")
                .name(3, "1.000;TEST;Foo-Thin")
                .name(4, "Foo Thin")
                .name(6, "Foo-Thin")
                .name(13, "Foo is free")
                .name(16, "Foo")
                .name(17, "Thin");
        assertThat(set(thin, "family=Bar Baz").names())
                .extracting(Name::text)
                .containsExactly(
                        "Copyright Foo",
                        "Bar Baz Thin",
                        "Regular",
                        "1.000;TEST;BarBaz-Thin",
                        "Bar Baz Thin",
                        "Version 1.000",
                        "BarBaz-Thin",
                        "Foo is free",
                        "Bar Baz",
                        "Thin");
    }

    @Test
    void renamingReachesVariableInstancesAndMakesLegalPostScriptNames() {
        TestFont font = set(TestFont.regular().variable(400).name(25, "Test"), "family=Café (Pro)");
        assertThat(Stream.of(1, 6, 25, 256, 257).map(id -> font.name(id).orElseThrow()))
                .containsExactly("Café (Pro)", "CafePro-Regular", "CafePro", "Weight", "CafePro-Black");
    }

    @Test
    void renamingWarnsOfNamesThatNeedALook() {
        assertThat(outcome(TestFont.regular(), "family=Шрифт").warnings())
                .anyMatch(warning -> warning.contains("name.6="));
        assertThat(outcome(TestFont.regular().name(4, "Test Wide").name(16, "Test"), "family=New Wide")
                        .warnings())
                .singleElement()
                .asString()
                .contains("New Wide Wide");
        assertThat(outcome(TestFont.regular().name(GERMAN), "family=New").warnings())
                .singleElement()
                .asString()
                .contains("0x407");
        assertThat(outcome(TestFont.regular(), "family=" + "n".repeat(32)).warnings())
                .anyMatch(warning -> warning.contains("31"));
    }

    @ParameterizedTest
    @EnumSource(names = {"NAME_KEYED", "CID_KEYED"})
    void renamingReachesTheNamesInsideCff(Cff.Kind kind) throws IOException {
        byte[] cff = set(Cff.font(kind), "family={family} Nerd Font").table("CFF ");
        CFFFont parsed = new CFFParser().parse(new RandomAccessReadBuffer(cff)).get(0);
        assertThat(parsed.getName()).isEqualTo("TestNerdFont-Regular");
        assertThat(parsed.getTopDict())
                .containsEntry("FamilyName", "Test Nerd Font")
                .containsEntry("FullName", "Test Nerd Font Regular");
        assertThat(parsed.getType2CharString(kind == Cff.Kind.CID_KEYED ? 41 : 1)
                        .getBounds()
                        .getMaxY())
                .isEqualTo(Cff.CAP_HEIGHT);
    }
}
