package org.coppice.cli;

import org.coppice.read.Counting;
import org.coppice.read.Input;
import org.coppice.report.CountLines;
import org.coppice.solve.Algebra;
import org.coppice.solve.Precision;
import org.coppice.solve.Weighing;

/** {@code coppice count}: the exact count, in the lines of the model counting competition. */
final class CountCommand implements Command {
    @Override
    public void declare(Options options) {
        options.describe(
                "[FILE...]",
                "Counts the models of a formula or the answer sets of a program, with the weights and the projection"
                        + " that it states. Minimize statements are ignored.",
                """
                Examples:
                  coppice count formula.cnf.xz
                  gringo program.lp | coppice count --project
                  coppice count --semiring=max-times weighted.cnf
                """);
        options.value("--task", "TASK", "For a formula without a 'c t' line: mc, wmc, pmc, pwmc or amc-complex.");
        Subject.declare(options);
        Subject.declareArithmetic(options);
    }

    @Override
    public Ending run(Run run) {
        return count(run.read(), run);
    }

    static Ending count(Input input, Run run) {
        Algebra algebra = Subject.algebra(run.options());
        Subject subject = Subject.of(input, run);
        Weighing weighing = subject.weighing(algebra, run.options().choice("--precision", Precision.AUTO));
        run.out().print(subject.warnings(CountLines.COMMENT));
        Weighing.Total total = weighing.total(run.solver(subject.instance()));
        Counting.Task task = subject.counting().task();
        if (algebra.kind() == Algebra.Kind.COUNTING && subject.counting().multiplier().isReal()) {
            task = Counting.Task.of(task.isProjected(), false);
        }
        String semiring =
                algebra.kind() == Algebra.Kind.SUM_PRODUCT ? "" : CountLines.COMMENT + "semiring " + algebra + "\n";
        return Ending.done(
                CountLines.route(CountLines.COMMENT, run.progress()) + semiring + CountLines.of(task, total));
    }
}
