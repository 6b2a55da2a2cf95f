package dev.fontmend.edit;

import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Face;
import dev.fontmend.Fixtures;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.TestFont;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            usWinAscent+=50                ; usWinAscent     ; 850
            usWinAscent-=50                ; usWinAscent     ; 750
            usWinAscent += 0x10            ; usWinAscent     ; 816
            descender+=-50                 ; descender       ; -250
            usWeightClass+=100             ; usWeightClass   ; 500
            fontRevision+=0.5              ; fontRevision    ; 0x18000
            italicAngle-=0.25              ; italicAngle     ; -16384
            fsSelection-=REGULAR           ; fsSelection     ; 0
            fsSelection+=USE_TYPO_METRICS  ; fsSelection     ; 0xC0
            fsSelection+=[7, WWS]          ; fsSelection     ; 0x1C0
            fsSelection+=7,8               ; fsSelection     ; 0x1C0
            fsSelection+=0x80              ; fsSelection     ; 0xC0
            fsSelection-=BOLD+ITALIC       ; fsSelection     ; 0x40
            ulUnicodeRange+=[33]           ; ulUnicodeRange2 ; 2
            ulUnicodeRange2+=[1]           ; ulUnicodeRange2 ; 2
            ascender=0.9em                 ; ascender        ; 900
            descender=-0.2505EM            ; descender       ; -251
            ascender+=0.05em               ; ascender        ; 850
            usWinDescent:={-descender}     ; usWinDescent    ; 200
            lineGap:={-hhea.descender}     ; lineGap         ; 200
            lineGap:=0.1em                 ; lineGap         ; 100
            """)
    void writesTheNumber(String assignment, String field, long expected) {
        TestFont font = TestFont.regular().set("usWinAscent", 800).set("usWinDescent", 1);
        assertThat(set(font, assignment).get(field)).isEqualTo(expected);
    }

    @Test
    void aShareIsOfTheFontsOwnEm() {
        assertThat(set(TestFont.regular().set("unitsPerEm", 2048), "ascender=0.8em")
                        .get("ascender"))
                .isEqualTo(1638);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            usWinAscent*=2        ; no operator '*='
            fsType|=4             ; no operator '|='
            usWinAscent++=2       ; no operator '++='
            usWinAscent+ =2       ; no operator '+ ='
            name.9.=x             ; no operator '.='
            name.9?=x             ; no operator '?='
            name.9 == Jane        ; no operator '=='
            =5                    ; names no field
            fsSelection+=7        ; [7]
            fsSelection+=BLOD     ; BOLD
            fsSelection+=[16]     ; 0 to 15
            usWeightClass+=Bold   ; not a number
            usWinAscent+=1.5      ; whole
            usWinAscent+=auto     ; not a number
            usWeightClass=0.5em   ; font units
            created+=1            ; numbers, bits and text
            panose+=1             ; numbers, bits and text
            OS/2.version+=1       ; numbers, bits and text
            style+=bold           ; numbers, bits and text
            fsSelection.BOLD+=1   ; numbers, bits and text
            name.*+=x             ; only -=
            name.*=               ; only -=
            name.9+=              ; needs something
            family += NF          ; the space
            """)
    void refusesBeforeAnyFontIsRead(String assignment, String message) {
        assertThatThrownBy(() -> Assignments.of(assignment))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSumThatDoesNotFitFailsThatFont() {
        assertThatThrownBy(() -> set(TestFont.regular(), "usWinDescent-=5000"))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("does not fit");
    }

    @Test
    void aWorkedOutValueComesWithItsReason() {
        assertThat(outcome(TestFont.regular(), "ascender+=5", "lineGap=0.1em", "name.7:={family}")
                        .changes())
                .map(change -> change.reason().orElse(""))
                .containsExactly("hhea.ascender+=5", "hhea.lineGap=0.1em", "name.7:={family}");
    }

    @Test
    void theVersionKeepsItsDigits() {
        TestFont font = set(set(TestFont.regular(), "fontVersion=1.009"), "fontVersion+=0.001");
        assertThat(font.name(5)).contains("Version 1.010");
        assertThat(font.get("fontRevision")).isEqualTo(Math.round(1.01 * 65536));
    }

    @Test
    void theFamilyIsRenamedEverywhere() {
        TestFont font = set(TestFont.regular(), "family+= NF");
        assertThat(List.of(font.name(1), font.name(6)))
                .containsExactly(Optional.of("Test NF"), Optional.of("TestNF-Regular"));
        assertThat(outcome(font, "family+= NF").changes()).isEmpty();
        assertThat(set(font, "family-=NF").name(6)).contains("Test-Regular");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Acme               | '+= NF'    | Acme NF
            Acme NF Bold       | '+= NF'    | Acme NF Bold
            Acme NFL           | '+= NF'    | Acme NFL NF
            AcmeNFMono         | +=NF       | AcmeNFMono
            Acme Beta Bold     | -=Beta     | Acme Bold
            Acme Beta Bold     | '-= Beta'  | Acme Bold
            Beta Acme Beta     | -=Beta     | Acme
            Acme Beta, by us   | -=Beta     | Acme, by us
            Acme Beta-Bold     | -=Beta     | Acme-Bold
            AcmeBeta-Bold      | -=Beta     | Acme-Bold
            'A  B Beta'        | -=Beta     | 'A  B'
            'Acme Semi Bold'   | '-= '      | AcmeSemiBold
            Acme beta          | -=Beta     | Acme beta
            """)
    void editsTextOnce(String before, String edit, String after) {
        TestFont font = set(TestFont.regular().name(10, before), "name.10" + edit);
        assertThat(font.name(10)).contains(after);
        assertThat(outcome(font, "name.10" + edit).changes()).isEmpty();
    }

    @Test
    void eachRecordIsEditedFromItsOwnText() {
        TestFont font = TestFont.regular()
                .name(Name.mac(4, "Test Beta"))
                .name(4, "Test Beta Regular")
                .name(Name.windows(0x407, 4, "Test Beta Normal"))
                .name(10, "Beta");
        assertThat(set(font, "name.4+= X").names())
                .contains(
                        Name.mac(4, "Test Beta X"),
                        Name.windows(4, "Test Beta Regular X"),
                        Name.windows(0x407, 4, "Test Beta Normal"));
        TestFont cleaned = set(font, "name.*-=Beta");
        assertThat(cleaned.names())
                .contains(Name.mac(4, "Test"), Name.windows(4, "Test Regular"), Name.windows(0x407, 4, "Test Normal"));
        assertThat(cleaned.name(10)).isEmpty();
    }

    @Test
    void whatIsRemovedFromAllNamesLeavesAnInstanceToo() {
        TestFont font = TestFont.regular().variable(400).name(2, "Regular Beta");
        TestFont cleaned = set(font, "name.*-=Beta");
        assertThat(cleaned.table("fvar")).isEqualTo(font.table("fvar"));
        assertThat(cleaned.names()).noneMatch(name -> name.text().contains("Beta"));
    }

    @Test
    void warnsOfTextCutOutOfAWord() {
        assertThat(outcome(TestFont.regular().name(0, "The Test Pro Project"), "name.*-=Pro")
                        .warnings())
                .containsExactly("'Pro' was cut out of a longer word in name.0");
    }

    @Test
    void aSuffixStartsADescriptionButNoFamily() {
        TestFont font = set(TestFont.regular(), "name.10+= Patched.", "name.16+= NF");
        assertThat(font.name(10)).contains("Patched.");
        assertThat(font.name(16)).isEmpty();
        assertThat(outcome(font, "name.10+= Patched.").changes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Display,Display,Regular",
        "Display Thin Italic,Display,Thin Italic",
        "SemiBold Italic,Bold,SemiBold Italic",
        "Extra Light,Light,Extra Light",
        "Semi Bold Italic,SemiBold,Italic",
        "Bold Italic,Bold Italic,Regular",
        "Oblique,Italic,Oblique"
    })
    void aStyleLosesWholeWords(String style, String words, String expected) {
        TestFont font = set(TestFont.regular(), "styleName=" + style, "styleName-=" + words);
        assertThat(font.name(17).or(() -> font.name(2))).contains(expected);
    }

    @Test
    void warnsOfTextCutOutOfAFamily() {
        assertThat(outcome(TestFont.regular().named("Proxy Pro", "Regular"), "family-=Pro")
                        .warnings())
                .contains("'Pro' was cut out of a longer word in family");
    }

    @Test
    void aTemplateForAllNamesTakesTheTextOfEach() {
        TestFont font = TestFont.regular()
                .name(0, "(c) Old Ltd")
                .name(Name.mac(8, "Old Ltd"))
                .name(Name.windows(0x407, 0, "Von Old Ltd"));
        TestFont replaced = set(font, "name.*:={name.*|replace:Old Ltd:New}");
        assertThat(replaced.names())
                .hasSameSizeAs(font.names())
                .contains(Name.windows(0, "(c) New"), Name.mac(8, "New"), Name.windows(0x407, 0, "Von New"));
        assertThat(replaced.name(4)).isEqualTo(font.name(4));
        assertThat(set(font, "name.*@de:={name.*|before: Ltd} {family}").names())
                .contains(Name.windows(0, "(c) Old Ltd"), Name.windows(0x407, 0, "Von Old Test"));
        assertThat(set(font, "name.*:={name.*|replace:Old Ltd:|or:}").names()).noneMatch(name -> name.id() == 8);
        assertThatThrownBy(() -> set(font, "name.*:={name.*|replace:Old Ltd:}")).hasMessageContaining("leaves no text");
        assertThatThrownBy(() -> Assignments.of("name.*:={family}")).hasMessageContaining("the same text");
        assertThatThrownBy(() -> Assignments.of("name.4:={name.*}")).hasMessageContaining("many names");
    }

    @Test
    void allNamesOfAPlatformAreSelectedByRecord() {
        Face face = Fixtures.face(TestFont.regular().name(Name.mac(1, "Test")));
        Selection mac = Selection.of(List.of("name.*@mac"));
        assertThat(mac.values(face)).containsOnlyKeys(Property.named("name.1@1/0/0"));
        assertThat(mac.assignableValues(face)).containsOnlyKeys(Property.named("name.1@1/0/0"));
    }

    @Test
    void deletesAllNamesOfOneEncodingAndLanguage() {
        Name swiss = Name.windows(0x807, 9, "Ueli");
        TestFont font = TestFont.regular().name(swiss);
        List<Name> others = font.names();
        font.name(Name.windows(0x407, 0, "Frei")).name(Name.windows(0x407, 9, "Uli"));
        assertThat(set(font, "name.*@3/1/0x407=").names()).containsExactlyInAnyOrderElementsOf(others);
    }
}
