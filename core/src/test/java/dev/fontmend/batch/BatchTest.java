package dev.fontmend.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.check.Checker;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.io.Container;
import dev.fontmend.io.Limits;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.Woff;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    @TempDir
    Path folder;

    private Path in;
    private Path out;

    @BeforeEach
    void saveFonts() throws IOException {
        in = folder.resolve("in");
        out = folder.resolve("out");
        TestFont.regular().os2Version(1).save(in.resolve("A.ttf"));
        TestFont.regular().named("Test", "Light").set("ascender", 950).save(in.resolve("deep/B.otf"));
    }

    private TestFont result(String name) throws IOException {
        return TestFont.read(Files.readAllBytes(out.resolve(name)));
    }

    private Batch batch() {
        return Batch.of(in).to(Destination.folder(out));
    }

    @Test
    void upgradesAFolderAndAccountsForEachFontInOrder() throws IOException {
        Files.writeString(in.resolve("Bad.ttf"), "");
        List<String> heard = new ArrayList<>();
        Summary summary = batch().withThreads(3).edit(Os2Upgrade.to(5), new Listener<Outcome>() {
            @Override
            public void accept(Outcome outcome) {
                heard.add(outcome.output().orElseThrow().getFileName().toString());
            }

            @Override
            public void failed(Failure failure) {
                heard.add(failure.problem());
            }

            @Override
            public void progress(int done, int total) {
                heard.add(done + "/" + total);
            }
        });
        assertThat(heard).containsExactly("A.ttf", "1/3", "not a font: the file is empty", "2/3", "B.otf", "3/3");
        assertThat(summary.failures())
                .extracting(Failure::file)
                .containsExactly(in.resolve("Bad.ttf").toString());
        assertThat(result("A.ttf").get("version")).isEqualTo(5);
        assertThat(result("deep/B.otf").get("version")).isEqualTo(5);
    }

    @Test
    void withoutADestinationNothingIsWritten() {
        List<Outcome> outcomes = new ArrayList<>();
        assertThat(Batch.of(in).edit(Assignments.of("usWeightClass=410"), outcomes::add))
                .hasToString("2 changed, 0 unchanged, 0 failed");
        assertThat(outcomes).noneMatch(Outcome::isWritten);
        assertThat(outcomes.get(0).toString()).endsWith("A.ttf\n  OS/2.usWeightClass: 400 -> 410");
    }

    @Test
    void aLaterEditSeesTheFamilyAsTheEarlierOnesLeaveIt() throws IOException {
        Edit edit = Assignments.of("ascender+=10").andThen(Assignments.of("verticalMetrics=hhea"));
        batch().acrossFamilies().edit(edit, outcome -> {});
        assertThat(result("A.ttf").get("sTypoAscender")).isEqualTo(960);
    }

    @Test
    void anyEditCanAskForTheFamilies() throws IOException {
        Edit counting = new Edit() {
            @Override
            public Edited apply(Face face) {
                throw new EditException("it has not seen the others");
            }

            @Override
            public Edit acrossFamilies(Iterable<Face> faces) {
                List<Face> all = new ArrayList<>();
                faces.forEach(all::add);
                return Assignments.of("usWeightClass=" + all.size());
            }
        };
        batch().acrossFamilies().edit(Os2Upgrade.to(4).andThen(counting), outcome -> {});
        assertThat(result("A.ttf").get("usWeightClass")).isEqualTo(2);
    }

    @Test
    void aDoubtfulValueAnywhereInASequenceCallsTheRunOff() throws IOException {
        TestFont.regular().set("usWeightClass", 0).save(in.resolve("0.ttf"));
        Summary summary = batch().edit(Os2Upgrade.to(5).andThen(Assignments.of("usWeightClass=0")), outcome -> {});
        assertThat(summary.isCalledOff()).isTrue();
        assertThat(summary.failures()).hasSize(2).allMatch(Failure::isBadValue);
        assertThat(out).doesNotExist();
    }

    @Test
    void aComparisonJudgesOnlyWhatWouldSettle() {
        Batch comparison = Batch.of(in.resolve("A.ttf")).to(Destination.comparison());
        List<Outcome> outcomes = new ArrayList<>();
        comparison.edit(Assignments.of("usWinAscent+=50", "name.4:={name.4} X"), outcomes::add);
        comparison.edit(Assignments.of("usWinAscent+=50", "usWeightClass=500"), outcomes::add);
        comparison.edit(Assignments.of("usWeightClass=300", "usWeightClass+=100"), outcomes::add);
        assertThat(outcomes).extracting(Outcome::isChanged).containsExactly(false, true, false);
        assertThat(outcomes.get(0).toString()).contains("cannot judge OS/2.usWinAscent, name.4");
        assertThat(outcomes.get(1).toString()).contains("400 -> 500").doesNotContain("-> 850");
        assertThat(outcomes.get(2).toString()).doesNotContain("cannot judge");
    }

    @Test
    void aNewNameClashesWithOneThatAnEarlierOrLaterFontKeeps() throws IOException {
        Path other = TestFont.regular().named("Other", "Regular").save(folder.resolve("Other.ttf"));
        Path keeper = in.resolve("A.ttf");
        for (Batch batch : List.of(Batch.of(keeper, other), Batch.of(other, keeper))) {
            List<Outcome> outcomes = new ArrayList<>();
            batch.edit(Assignments.of("name.6=Test-Regular"), outcomes::add);
            assertThat(outcomes.get(0).toString()).doesNotContain("like that of");
            assertThat(outcomes.get(1).toString())
                    .contains("like that of " + outcomes.get(0).input());
        }
    }

    @Test
    void familyFindingsFollowThoseOfTheFaces() {
        List<Checked> checked = new ArrayList<>();
        Batch.of(in).check(Checker.all().only(List.of("family-metrics")), checked::add);
        assertThat(checked).extracting(Checked::isOfFamily).containsExactly(false, false, true);
        assertThat(checked.get(2).findings()).hasSize(1);
    }

    @Test
    void eachFontGoesIntoEachContainer() throws IOException {
        Batch.of(in)
                .to(Destination.folder(out).as(Container.SFNT, Container.WOFF))
                .edit(Assignments.of("usWeightClass+=1"), outcome -> {});
        assertThat(out.resolve("deep").toFile().list()).containsExactlyInAnyOrder("B.otf", "B.woff");
        assertThat(result("A.ttf").get("usWeightClass")).isEqualTo(401);
        assertThat(TestFont.read(Woff.unpack(Files.readAllBytes(out.resolve("A.woff"))))
                        .get("usWeightClass"))
                .isEqualTo(401);
    }

    @Test
    void aStreamGoesToAStream() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Batch.of()
                .and(new ByteArrayInputStream(TestFont.regular().bytes()))
                .to(Destination.stream(bytes))
                .edit(Assignments.of("usWeightClass=500"), outcome -> {});
        assertThat(bytes.toByteArray())
                .isEqualTo(TestFont.regular().set("usWeightClass", 500).bytes());
    }

    @Test
    void theFacesOfALargeCollectionComeOneByOneUntilOneFails() throws IOException {
        TestFont[] faces = new TestFont[40];
        Arrays.fill(faces, TestFont.regular());
        Path collection = Files.write(folder.resolve("Many.ttc"), Sfnt.collection(1, faces));
        List<Integer> heard = new ArrayList<>();
        Summary summary = Batch.of(collection)
                .<Integer>read(
                        (input, file, face) -> {
                            if (face.index() == 30) {
                                throw new EditException("enough");
                            }
                            return face.index() - heard.size();
                        },
                        heard::add);
        assertThat(heard).hasSize(30).containsOnly(0);
        assertThat(summary.failures()).extracting(Failure::problem).containsExactly("enough");
    }

    @Test
    void whatAListenerThrowsEndsTheRun() {
        assertThatThrownBy(() -> batch().withThreads(1).edit(Edited::unchanged, outcome -> {
                    throw new AssertionError("stop");
                }))
                .hasMessage("stop");
        assertThat(out.resolve("deep")).doesNotExist();
    }

    @Test
    void limitsApplyToEachFont() {
        assertThat(batch().withLimits(Limits.defaults().withMaxFileSize(10))
                        .edit(Edited::unchanged, outcome -> {})
                        .failures())
                .hasSize(2);
    }

    @Test
    void aFileThatIsNoFontNeverReplacesAnInput() {
        assertThatThrownBy(() -> batch().writeFile(in.resolve("A.ttf"), stream -> stream.write(1)))
                .isInstanceOf(InvalidValueException.class);
        assertThat(in.resolve("A.ttf"))
                .hasBinaryContent(TestFont.regular().os2Version(1).bytes());
    }
}
