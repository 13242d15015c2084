package org.coppice.cli;

import org.coppice.limits.BadInput;
import org.coppice.limits.Stop;
import org.coppice.problem.Cursor;
import org.coppice.report.Symbols;
import org.coppice.solve.Algebra;
import org.coppice.solve.Precision;
import org.coppice.solve.Solver;
import org.coppice.solve.Weighing;
import org.jspecify.annotations.Nullable;

/** {@code coppice sample}: independent draws, printed as answers are. */
final class SampleCommand implements Command {
    private static final long[] FREE = {};

    private volatile @Nullable Printing printing;

    @Override
    public void declare(Options options) {
        options.describe(
                "[FILE...]",
                "Draws models or answer sets independently: exactly uniformly, or in proportion to the weights that the"
                        + " input states. Minimize statements are ignored.",
                """
                Examples:
                  coppice sample -n 10 --seed=7 formula.cnf
                  gringo program.lp | coppice sample -n 1000 --project --outf=2
                """);
        options.value("-n --models", "K", "How many to draw (default 1).");
        Printing.declare(options);
        Subject.declare(options);
    }

    @Override
    public Ending run(Run run) {
        Printing.check(run.options());
        long count = run.options().number("--models", 1, Long.MAX_VALUE, 1);
        Subject subject = Subject.of(run.read(), run);
        Weighing weighing = subject.weighing(Algebra.SUM_PRODUCT, Precision.DOUBLE);
        Solver solver = run.solver(subject.instance());
        Symbols symbols = subject.symbols();
        boolean formula = subject.printed() != null;
        Printing printer = new Printing(run, run.options().operands(), formula, true);
        printing = printer;
        Cursor samples = weighing.sample(solver, count, symbols.variables());
        boolean more = samples.advance();
        if (!more
                && !subject.counting().weights().isEmpty()
                && weighing.total(solver).satisfiable()) {
            throw new BadInput("every answer has the weight zero");
        }
        subject.warn(run);
        printer.describe(subject.instance());
        printer.transcript().step(symbols, false);
        for (; more; more = samples.advance()) {
            run.budget().check();
            printer.transcript().answer(samples.values(), FREE);
        }
        printer.transcript().exhausted();
        return new Ending(printer.close(null).text(), Ending.DONE);
    }

    @Override
    public Ending stopped(Run run, Stop.Reason reason) {
        Printing printer = printing;
        if (printer == null && !Printing.isText(run.options())) {
            printer = new Printing(run, run.options().operands(), run.sources().seemsFormula(), true);
        }
        return printer == null ? Command.super.stopped(run, reason) : printer.close(reason);
    }
}
