package dev.fontmend.edit;

import static dev.fontmend.Fixtures.face;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.Face;
import dev.fontmend.error.FontException;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.TestFont;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A valid assignment with one character put in is refused, keeps its meaning, or has the character in its value. */
class StrayCharacterTest {
    private static final String STRAYS =
            "+-*/:=!?#$%&|^~<>.,;_'\"`@\\()[]{} \tx0\u00A0\u200B\u2013\u201C\uFEFF\u00E9\u0663";

    /** How many of the cases are tried. Those at the operator all are. */
    private static final int ONE_IN = Integer.getInteger("fontmend.strays", 5);

    /** Guillemets enclose what is free text, where any character is plainly part of the value. */
    private static final List<String> SAMPLES = List.of(
            "usWeightClass=700",
            "OS/2.usWidthClass=Condensed",
            "descender=-250",
            "usWinAscent+=50",
            "usWinDescent-=0x10",
            "ascender=0.9em",
            "fontRevision=1.25",
            "usLowerOpticalPointSize=9pt",
            "usBreakChar=U+00A0",
            "fsSelection=BOLD+ITALIC",
            "fsSelection-=REGULAR",
            "fsType=[2, 8]",
            "macStyle=00000000 00000010",
            "head.flags.INTEGER_PPEM=true",
            "ulUnicodeRange.33=on",
            "panose=2 0 5 9 0 0 0 0 0 0",
            "panose.bProportion=Monospaced",
            "achVendID=«AB»",
            "created=2024-01-31T12:30:00+01:00",
            "modified=Wed Jan 31 12:30:00 2024",
            "sxHeight=auto",
            "name.9=«Jane»",
            "name.designer@mac=«Jane»",
            "name.9@3/1/0x407=«Hans»",
            "name.9@de-CH=«Hans»",
            "name.4+=« X»",
            "name.*-=«Test»",
            "name.7:=«»{name.4|replace:«e»:«a»}«»",
            "usWinAscent:={-descender}",
            "family=«Acme»",
            "family@ja=«Acme»",
            "styleName=«Bold»",
            "style=bold-italic",
            "embedding=preview-print",
            "monospace=true",
            "fontVersion=1.002",
            "fontVersion+=0.5",
            "lineSpacing=120%",
            "verticalMetrics=centered",
            "table.«FFTM»=",
            "table.DSIG=empty",
            "vhea.lineGap=12",
            "gasp=8:DOGRAY,65535:15",
            "gasp=smooth",
            "meta.dlng=«Latn»,«Cyrl»",
            "CFF.Notice=«Ours»",
            "CFF.ItalicAngle=-12.5",
            "CFF.isFixedPitch=true",
            "fvar.instances=[{name: «Bold», coordinates: {wght: 700}}]",
            "STAT=[{tag: wght, name: «W», values: [{name: «Bold», value: 700}]}]");

    static List<String> samples() {
        return SAMPLES;
    }

    private static final Face FACE = face(TestFont.regular()
            .os2Version(5)
            .set("sxHeight", 1)
            .variable(400)
            .table("FFTM", new byte[4])
            .table("vhea", new byte[36]));

    private static final Face POSTSCRIPT = face(Cff.font(Cff.Kind.NAME_KEYED));

    /** Empty if it is refused, or if a warning says that a key was ignored. */
    private static Optional<List<List<Object>>> meaning(String assignment, Face face) {
        try {
            return Optional.of(Assignments.of(assignment).apply(face))
                    .filter(edited -> edited.warnings().stream().noneMatch(warning -> warning.contains("ignored")))
                    .map(edited -> edited.changes().stream()
                            .map(change -> List.<Object>of(change.field(), change.newValue()))
                            .toList());
        } catch (FontException refused) {
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void noCharacterIsDroppedOrMisread(String sample) {
        String valid = unmarked(sample);
        Face face = valid.startsWith("CFF.") || valid.startsWith("styleName") ? POSTSCRIPT : FACE;
        Optional<List<List<Object>>> meant = meaning(valid, face);
        assertThat(meant.orElseThrow()).isNotEmpty();
        List<String> misread = new ArrayList<>();
        Random random = new Random(sample.hashCode());
        boolean isFree = false;
        for (int at = 0; at <= sample.length(); at++) {
            isFree = at > 0 && (sample.charAt(at - 1) == '«' || (isFree && sample.charAt(at - 1) != '»'));
            boolean touchesFree = isFree || sample.startsWith("«", at) || sample.startsWith("»", at - 1);
            int place = unmarked(sample.substring(0, at)).length();
            for (char stray : touchesFree ? new char[0] : STRAYS.toCharArray()) {
                if (random.nextInt(ONE_IN) != 0 && place != valid.indexOf('=')) {
                    continue;
                }
                String changed = valid.substring(0, place) + stray + valid.substring(place);
                Optional<List<List<Object>>> read = meaning(changed, face);
                boolean isSound = read.isEmpty()
                        || (read.equals(meant)
                                ? mayBePassedOver(valid, place, stray)
                                : isPartOfIt(sample, place, stray));
                if (!isSound) {
                    misread.add(changed);
                }
            }
        }
        assertThat(misread).isEmpty();
    }

    private static String unmarked(String sample) {
        return sample.replace("«", "").replace("»", "");
    }

    /** In a name, only what separates its words or pads a number, or makes the operator another that does the same. */
    private static boolean mayBePassedOver(String valid, int place, char stray) {
        int equals = valid.indexOf('=');
        return place > equals
                || " \t\u00A0".indexOf(stray) >= 0
                || (place == equals && "+:".indexOf(stray) >= 0)
                || (place > 0 && place < equals && "-_\u20130".indexOf(stray) >= 0);
    }

    /**
     * A digit, sign or point of a number, a version's suffix, a sum of flags, another operator, or text after an
     * earlier equals sign.
     */
    private static boolean isPartOfIt(String sample, int place, char stray) {
        String valid = unmarked(sample);
        if ((valid.startsWith("fontVersion=") && "+-".indexOf(stray) >= 0)
                || (valid.startsWith("gasp=") && "+|".indexOf(stray) >= 0)) {
            return true;
        }
        boolean beforeDigit = place < valid.length() && Character.isDigit(valid.charAt(place));
        boolean afterDigit = place > 0 && Character.isDigit(valid.charAt(place - 1));
        return switch (stray) {
            case '0' -> beforeDigit || afterDigit || valid.startsWith("}", place - 1) || valid.startsWith("{", place);
            case '.', ',' -> beforeDigit;
            case '-', '\u2013', '+', ':' ->
                place == valid.indexOf('=') || (valid.charAt(Math.max(0, place - 1)) == '=' && stray != ':');
            case '=' -> sample.contains("«") && place <= valid.indexOf('=');
            default -> false;
        };
    }
}
