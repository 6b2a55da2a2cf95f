package dev.fontmend.edit;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            {family} is ours                          # Test is ours
            {name.4|replace: :-}                      # Test-Regular
            {name.6|before:-}/{name.6|after:-}        # Test/Regular
            {name.6|before:;}                         # Test-Regular
            {name.1|after:-|or:Regular}               # Regular
            {name.16|or:https://a.example|after://}   # a.example
            {name.1|or:unused}                        # Test
            {fontVersion};{achVendID};{usWeightClass} # 1.000;AB;400
            \\{family\\} \\\\ a|b:c                   # {family} \\ a|b:c
            {name.4|replace: :\\:\\|\\}}              # Test:|}Regular
            {name.10}                                 # {family} \\x
            {fsSelection.REGULAR} {-lineGap}          # true 0
            """)
    void fillsInOnce(String template, String expected) {
        TestFont font = TestFont.regular().set("achVendID", 0x41422020).name(10, "{family} \\x");
        assertThat(set(font, "name.7:=" + template).name(7)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            {famly}                   # did you mean family?
            {fiel}                    # did you mean {file}?
            {family                   # never closed
            family}                   # closes nothing
            {{family}}                # inside braces
            {}                        # no field
            {name.*}                  # many names
            {-family}                 # not a number
            {family|title}            # replace, before, after, or
            {family|replace:a}        # replace:OLD:NEW
            {family|replace:a:b:c}    # replace:OLD:NEW
            {family|replace::b}       # a text to look for
            {family|or}               # or:TEXT
            a\\nb                     # backslash
            """)
    void refusesWhatItDoesNotUnderstand(String template, String message) {
        assertThatThrownBy(() -> Template.of(template))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            name.7:={name.16}            # the font has no name.16
            name.7:={file}               # no file
            name.7:={name.1|after:-}     # nothing after '-'
            name.4:={name.1|before:Test} # leaves no text
            name.7:={name.9@1/9/99}      # the font has no name.9@1/9/99
            lineGap:={name.1}            # not a number
            family:={name.10}            # braces
            """)
    void failsTheFontThatLacksAValue(String assignment, String message) {
        TestFont font = TestFont.regular().name(10, "{family} X").name(new Name(1, 9, 99, 9, "\u00FF"));
        Assignments edit = Assignments.of(assignment);
        assertThatThrownBy(() -> apply(font, edit))
                .isInstanceOf(EditException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsTheFontAsItIsByNow() {
        TestFont font = set(TestFont.regular(), "family=Acme", "name.4@mac:={name.4@win}", "name.3:={name.16|or:}");
        assertThat(font.names()).contains(Name.mac(4, "Acme Regular"));
        assertThat(font.name(3)).isEmpty();
    }

    @Test
    void plainAssignmentsStayLiteral() {
        for (String text : List.of("{family} \\{ a|b", "a:=b", "x+=1", "=", " a ", "1em")) {
            assertThat(set(TestFont.regular(), "name.7=" + text).name(7)).contains(text);
        }
    }

    @Test
    void namesAFileAndGuardsOnlyTheFontsText(@TempDir Path folder) throws IOException {
        Face face = FontFile.read(TestFont.regular().name(7, "a/b").save(folder.resolve("My.Font.ttf")))
                .face();
        assertThat(Template.of("out/{file}-{name.7}").fill(face, text -> text.replace('/', '_')))
                .isEqualTo("out/My.Font-a_b");
    }

    @Test
    void aFilledSettingStillLooksAcrossItsFamily() {
        TestFont low = TestFont.regular().name(10, "hhea");
        TestFont high =
                TestFont.regular().named("Test", "Bold").name(10, "hhea").set("ascender", 950);
        Edit edit = Assignments.of("verticalMetrics:={name.10}").acrossFamilies(List.of(face(low), face(high)));
        assertThat(apply(low, edit).get("ascender")).isEqualTo(950);
    }
}
