package dev.fontmend.cli.run;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.io.Container;
import dev.fontmend.io.SignaturePolicy;
import dev.fontmend.io.WriteOptions;
import dev.fontmend.patch.internal.batch.Failure;
import dev.fontmend.patch.internal.batch.FontInput;
import dev.fontmend.patch.internal.rewrite.Job;
import dev.fontmend.patch.internal.rewrite.Rewriter;
import dev.fontmend.patch.internal.rewrite.WriteGuard;
import java.util.List;
import java.util.Map;

/** What every writing command does: check the plan, edit each font, deliver it and tell what changed. */
public final class WriteRun {
    private static final int MAX_BROTLI_QUALITY = 11;

    private final Terminal terminal;
    private final Destination destination;
    private final WriteOptions options;
    private final FontRun fonts;
    private final ChangeList changes;

    public WriteRun(Invocation call, Terminal terminal, List<String> fonts) {
        WriteOptions defaults = WriteOptions.defaults();
        this.terminal = terminal;
        this.destination = new Destination(call, terminal);
        this.options = defaults.withSignaturePolicy(
                        call.choice(Flag.DSIG, SignaturePolicy.values()).orElse(defaults.signaturePolicy()))
                .withBrotliQuality(call.number(Flag.BROTLI_QUALITY, 0, MAX_BROTLI_QUALITY, defaults.brotliQuality()));
        this.fonts = new FontRun(call, terminal, fonts);
        this.changes = new ChangeList(call, terminal, destination);
    }

    public Destination destination() {
        return destination;
    }

    public List<FontInput> inputs() {
        return fonts.inputs();
    }

    public Iterable<Face> faces() {
        return fonts.faces().in(fonts.inputs());
    }

    public ExitCode edit(Edit edit) {
        return edit(edit, false);
    }

    /** With a doubtful value, nothing is written unless every font accepts it. */
    public ExitCode edit(Edit edit, boolean hasDoubtfulValue) {
        List<Job> jobs = destination.jobs(fonts);
        Map<FontInput, Failure> refusals = hasDoubtfulValue && jobs.size() > 1 ? fonts.refusals(edit) : Map.of();
        if (refusals.isEmpty()) {
            return run(jobs, edit);
        }
        Map.Entry<FontInput, Failure> first = refusals.entrySet().iterator().next();
        fonts.fail(first.getKey().name(), first.getValue());
        changes.addFailure(first.getKey(), first.getValue());
        changes.end();
        terminal.remark(refusals.size() + " of " + jobs.size() + " fonts refuse a value, so nothing was written\n");
        return fonts.exit();
    }

    public ExitCode convert(Container container) {
        return run(destination.conversions(fonts, container), Edited::unchanged);
    }

    private ExitCode run(List<Job> jobs, Edit edit) {
        try (WriteGuard guard = new WriteGuard()) {
            Rewriter rewriter = new Rewriter(edit, fonts.faces(), options, destination.delivery(guard, terminal));
            fonts.each(
                    jobs,
                    Job::input,
                    rewriter::run,
                    changes::add,
                    (job, failure) -> changes.addFailure(job.input(), failure));
        }
        changes.end();
        return fonts.exit().orFound(destination.isCheck() && changes.anyChanged());
    }
}
