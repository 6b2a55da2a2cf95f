package dev.fontmend.maven;

import dev.fontmend.plugin.internal.BuildFailure;
import dev.fontmend.plugin.internal.BuildLog;
import dev.fontmend.plugin.internal.Folders;
import dev.fontmend.plugin.internal.Step;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What all goals share: where the fonts are, and which of them count. */
abstract class FontsMojo extends AbstractMojo {
    private static final String SOURCE_PROPERTY = "${fontmend.sourceDirectory}";

    /**
     * The folder of the original fonts. Nothing in it is ever changed. A module that lacks it is skipped, unless it was
     * configured.
     */
    @Parameter(property = "fontmend.sourceDirectory", defaultValue = "${project.basedir}/src/main/fonts")
    File sourceDirectory;

    /** The folder of the patched fonts. They keep their paths below the source folder. */
    @Parameter(property = "fontmend.outputDirectory", defaultValue = "${project.build.outputDirectory}/fonts")
    File outputDirectory;

    /** Ant patterns for the fonts, in any letter case. By default, every file with a font's extension. */
    @Parameter
    List<String> includes = List.of();

    /** Ant patterns for the fonts to leave out. */
    @Parameter
    List<String> excludes = List.of();

    /** Only these faces of a collection, counted from 0. */
    @Parameter(property = "fontmend.faces")
    List<Integer> faces = List.of();

    /** How many fonts are worked on at once. By default, one for each core. */
    @Parameter(property = "fontmend.jobs")
    @Nullable
    Integer jobs;

    /** Does nothing. */
    @Parameter(property = "fontmend.skip", defaultValue = "false")
    boolean skip;

    /** A parameter's value does not tell whether it is the default or was written out; these two do. */
    @Parameter(defaultValue = "${mojoExecution.configuration}", readonly = true)
    @Nullable
    Object writtenConfiguration;

    @Parameter(defaultValue = SOURCE_PROPERTY, readonly = true)
    @Nullable
    String sourceProperty;

    @Parameter(defaultValue = "${project.build.directory}", readonly = true)
    File buildDirectory;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped");
            return;
        }
        Folders folders = new Folders(sourceDirectory, outputDirectory, buildDirectory, isSourceConfigured());
        BuildLog log = new BuildLog(getLog()::info, getLog()::warn, getLog()::error, getLog()::debug);
        try {
            BuildFailure.translating(() -> run(folders, log));
        } catch (BuildFailure e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    abstract void run(Folders folders, BuildLog log) throws IOException;

    private boolean isSourceConfigured() {
        return sourceProperty != null
                || !(writtenConfiguration instanceof Xpp3Dom written)
                || !SOURCE_PROPERTY.equals(written.getChild("sourceDirectory").getValue());
    }

    final void chooseFonts(Step step) {
        step.includes = includes;
        step.excludes = excludes;
        step.faces = faces;
        step.jobs = jobs;
    }
}
