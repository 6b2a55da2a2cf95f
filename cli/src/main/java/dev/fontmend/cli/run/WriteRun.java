package dev.fontmend.cli.run;

import dev.fontmend.Edit;
import dev.fontmend.batch.Batch;
import dev.fontmend.batch.Destination;
import dev.fontmend.batch.Failure;
import dev.fontmend.batch.FontInput;
import dev.fontmend.batch.Listener;
import dev.fontmend.batch.Outcome;
import dev.fontmend.batch.Summary;
import dev.fontmend.check.Checker;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.io.Container;
import dev.fontmend.io.SignaturePolicy;
import dev.fontmend.io.WriteOptions;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** What every writing command does: make a batch of its options, run it and tell what changed. */
public final class WriteRun {
    private static final int MAX_BROTLI_QUALITY = 11;

    private final OutputFlags output;
    private final ReadRun fonts;
    private final ChangeList changes;
    private final List<String> acceptedRules;

    public WriteRun(Invocation call, Terminal terminal, List<String> fonts) {
        this(call, terminal, fonts, UnaryOperator.identity());
    }

    /** Takes what the command adds to the destination that the options name. */
    public WriteRun(Invocation call, Terminal terminal, List<String> fonts, UnaryOperator<Destination> form) {
        this.output = new OutputFlags(call, terminal);
        Batch batch = Batch.of().to(form.apply(output.destination())).withOptions(options(call));
        this.fonts = new ReadRun(call, terminal, fonts, call.has(Flag.ACROSS_FAMILY) ? batch.acrossFamilies() : batch);
        this.changes = new ChangeList(call, terminal, output);
        terminal.showProgress(
                inputs().size(),
                mayPackWoff2(form.apply(output.destination())) ? "compressing; try " + Flag.BROTLI_QUALITY + " 9" : "");
        this.acceptedRules = call.items(Flag.ACCEPT);
    }

    private boolean mayPackWoff2(Destination destination) {
        if (!destination.containers().isEmpty()) {
            return destination.containers().contains(Container.WOFF2);
        }
        for (FontInput input : inputs()) {
            if (input.name().toLowerCase(Locale.ROOT).endsWith(".woff2")) {
                return true;
            }
        }
        return false;
    }

    private static WriteOptions options(Invocation call) {
        WriteOptions defaults = WriteOptions.defaults();
        return defaults.withSignaturePolicy(
                        call.choice(Flag.DSIG, SignaturePolicy.values()).orElse(defaults.signaturePolicy()))
                .withBrotliQuality(call.number(Flag.BROTLI_QUALITY, 0, MAX_BROTLI_QUALITY, defaults.brotliQuality()));
    }

    public List<FontInput> inputs() {
        return fonts.inputs();
    }

    /** For an edit that must look at the fonts before it is made. */
    public Batch batch() {
        return fonts.batch();
    }

    public ExitCode edit(Edit edit) {
        Edit reviewed = acceptedRules.isEmpty()
                ? edit
                : Checker.all().skipping(acceptedRules).reviewing(edit);
        return end(fonts.batch().edit(reviewed, listener()));
    }

    public ExitCode collect() {
        return end(fonts.batch().collect(listener()));
    }

    private Listener<Outcome> listener() {
        return fonts.new Reporter<Outcome>() {
            @Override
            public void accept(Outcome outcome) {
                changes.add(outcome);
            }

            @Override
            public void failed(Failure failure) {
                super.failed(failure);
                changes.addFailure(failure);
            }
        };
    }

    private ExitCode end(Summary summary) {
        changes.end(summary);
        return fonts.exit().orFound(output.isCheck() && summary.changed() > 0);
    }
}
