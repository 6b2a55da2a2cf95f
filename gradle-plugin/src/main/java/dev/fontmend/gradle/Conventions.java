package dev.fontmend.gradle;

import java.util.List;
import java.util.Map;
import org.gradle.api.Project;
import org.gradle.api.provider.ProviderFactory;

/** Gives the {@code fontmend} block its defaults, and each task the values of the block. */
final class Conventions {
    private Conventions() {}

    static void ofBlock(FontmendExtension block, Project project) {
        ProviderFactory providers = project.getProviders();
        block.getSourceDirectory()
                .convention(project.getLayout().getProjectDirectory().dir(FontTask.DEFAULT_SOURCE));
        block.getOutputTimestamp().convention(providers.environmentVariable("SOURCE_DATE_EPOCH"));
        List.of(
                        block.getFix(),
                        block.getReplace(),
                        block.getUpgrade(),
                        block.getForce(),
                        block.getAcrossFamily(),
                        block.getSplit(),
                        block.getErrors())
                .forEach(flag -> flag.convention(false));
        // As in Maven, the property alone means true: -Pfontmend.skip.
        Map.of(
                        "skip",
                        block.getSkip(),
                        "dryRun",
                        block.getDryRun(),
                        "failOnChange",
                        block.getFailOnChange(),
                        "strict",
                        block.getStrict(),
                        "updateBaseline",
                        block.getUpdateBaseline())
                .forEach((name, flag) -> flag.convention(providers
                        .gradleProperty("fontmend." + name)
                        .map(value -> value.isEmpty() || Boolean.parseBoolean(value))
                        .orElse(false)));
    }

    static void ofFonts(FontParameters task, FontParameters block) {
        task.getSourceDirectory().convention(block.getSourceDirectory());
        task.getJobs().convention(block.getJobs());
        task.getSkip().convention(block.getSkip());
    }

    private static void ofChoice(FontParameters task, FontParameters block) {
        task.getIncludes().convention(block.getIncludes());
        task.getExcludes().convention(block.getExcludes());
        task.getFaces().convention(block.getFaces());
    }

    static void ofWriting(WritingParameters task, WritingParameters block) {
        task.getDsig().convention(block.getDsig());
        task.getBrotliQuality().convention(block.getBrotliQuality());
    }

    static void ofPatch(PatchParameters task, PatchParameters block) {
        ofChoice(task, block);
        ofWriting(task, block);
        task.getUpgradeTo().convention(block.getUpgradeTo());
        task.getKeep().convention(block.getKeep());
        task.getPatchFile().convention(block.getPatchFile());
        task.getParams().convention(block.getParams());
        task.getReplace().convention(block.getReplace());
        task.getAssignments().convention(block.getAssignments());
        task.getFix().convention(block.getFix());
        task.getAdvice().convention(block.getAdvice());
        task.getOnlyFixes().convention(block.getOnlyFixes());
        task.getSkipFixes().convention(block.getSkipFixes());
        task.getAccept().convention(block.getAccept());
        task.getUpgrade().convention(block.getUpgrade());
        task.getForce().convention(block.getForce());
        task.getAcrossFamily().convention(block.getAcrossFamily());
        task.getFormats().convention(block.getFormats());
        task.getOutputName().convention(block.getOutputName());
        task.getSplit().convention(block.getSplit());
        task.getCss().convention(block.getCss());
        task.getUrlPrefix().convention(block.getUrlPrefix());
        task.getFallback().convention(block.getFallback());
        task.getOutputTimestamp().convention(block.getOutputTimestamp());
    }

    static void ofCheck(CheckParameters task, CheckParameters block) {
        ofChoice(task, block);
        task.getCheckDirectory().convention(block.getCheckDirectory());
        task.getStrict().convention(block.getStrict());
        task.getOnlyRules().convention(block.getOnlyRules());
        task.getSkipRules().convention(block.getSkipRules());
        task.getFor().convention(block.getFor());
        task.getErrors().convention(block.getErrors());
        task.getBaseline().convention(block.getBaseline());
        task.getUpdateBaseline().convention(block.getUpdateBaseline());
    }
}
