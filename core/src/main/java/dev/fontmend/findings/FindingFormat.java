package dev.fontmend.findings;

/** The formats in which a {@link FindingReporter} writes findings. Later releases may add formats. */
public enum FindingFormat {
    /** Two lines for each finding, in the order of the fonts. */
    TEXT,
    /** A short account for people: by rule, errors first, with each rule explained once. */
    GROUPED,
    /** One JSON array, with an object for each finding. */
    JSON,
    /** A SARIF 2.1.0 log, as code scanning services and editors read it. */
    SARIF,
    /** Workflow commands, which GitHub Actions shows as annotations. */
    GITHUB,
    /** A GitLab Code Quality report. */
    GITLAB,
    /** JUnit's XML, with a failed test for each finding. */
    JUNIT,
    /** The advice as a patch file, to read, edit and apply. */
    PATCH;

    FormatWriter writerTo(Appendable out, Styling styling) {
        return switch (this) {
            case TEXT -> new TextWriter(out, styling);
            case GROUPED -> new GroupedWriter(out, styling);
            case JSON -> new JsonWriter(out);
            case SARIF -> new SarifWriter(out);
            case GITHUB -> new GithubWriter(out);
            case GITLAB -> new GitlabWriter(out);
            case JUNIT -> new JunitWriter(out);
            case PATCH -> new AdvicePatchWriter(out);
        };
    }
}
