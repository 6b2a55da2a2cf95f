package dev.fontmend.batch;

import dev.fontmend.Edit;
import dev.fontmend.io.WriteOptions;
import java.util.ArrayList;
import java.util.List;

/** Plans an edit of many fonts, makes it, and adds the warnings that only the whole run can give. */
record EditRun(Scope scope, Destination destination, WriteOptions options) {
    Summary edit(Edit edit, Listener<? super Outcome> listener) {
        List<Job> jobs = new Planner(scope, destination, edit).jobs();
        List<Failure> refusals = edit.hasDoubtfulValue() && jobs.size() > 1 ? refusals(edit) : List.of();
        if (!refusals.isEmpty()) {
            listener.failed(refusals.get(0));
            return new Summary(jobs.size(), 0, refusals, true);
        }
        Tally tally = new Tally(listener, jobs.size());
        NameClashes clashes = new NameClashes();
        ForeignFolders foreign = destination.kind == Destination.Kind.IN_PLACE ? new ForeignFolders() : null;
        Edit made = destination.kind == Destination.Kind.COMPARISON ? new AlreadyAppliedCheck(edit) : edit;
        try (OutputFiles files = new OutputFiles()) {
            new Pipeline<Job, Outcome>(
                            jobs,
                            job -> job.input().weight(),
                            new Rewriter(made, scope.faces(), new Delivery(destination, options, files)),
                            (job, outcome) -> {
                                listener.accept(clashes.withWarnings(outcome)
                                        .withWarnings(foreign == null ? List.of() : foreign.warnings(job.input())));
                                tally.done(outcome.isChanged());
                            },
                            (job, cause) -> tally.failed(job.input(), cause))
                    .run(scope.threads());
        }
        return tally.summary();
    }

    /**
     * The fonts that refuse a value as wrong in itself. A run looks for these before it writes anything, since a value
     * that the specification forbids is accepted only by a font that already has it.
     */
    private List<Failure> refusals(Edit edit) {
        List<Failure> refusals = new ArrayList<>();
        scope.each(
                input -> {
                    scope.faces().in(input.read()).forEach(edit::apply);
                    return input;
                },
                (input, accepted) -> {},
                (input, cause) -> {
                    Failure failure = Failure.of(input.name(), cause);
                    if (failure.isBadValue()) {
                        refusals.add(failure);
                    }
                });
        return refusals;
    }
}
