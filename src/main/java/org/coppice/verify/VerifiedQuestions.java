package org.coppice.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.coppice.core.algebra.Complex;
import org.coppice.core.algebra.Complexes;
import org.coppice.core.algebra.Costs;
import org.coppice.core.algebra.Rational;
import org.coppice.core.algebra.Rationals;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.BadInput;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.AssignmentCursor;
import org.coppice.core.program.Formula;
import org.coppice.core.program.Program;
import org.coppice.encode.Abduction;
import org.coppice.encode.Instance;
import org.coppice.encode.Projection;
import org.coppice.engine.Scope;
import org.coppice.input.Input;
import org.coppice.input.compiled.CircuitFile;
import org.coppice.input.dimacs.Counting;
import org.coppice.input.problog.Grounding;
import org.coppice.input.problog.ProbLog;
import org.coppice.query.Answers;
import org.coppice.query.InstanceSolver;

/** The questions of every task that an input states. */
final class VerifiedQuestions {
    static final String ANSWER_SETS = "answer sets";
    static final String PROJECTED_ANSWER_SETS = "projected answer sets";
    static final String OPTIMUM = "optimum";

    private static final int LISTED = 20;

    /** Full lists, and the tasks that are derived from them, are for small inputs. */
    private static final BigInteger FEW_ANSWERS = BigInteger.valueOf(512);

    private static final int FEW_VARIABLES = 200;

    /** Gives the flaw of an assignment, if it has one. */
    private interface Check extends BiFunction<boolean[], Budget, Optional<String>> {}

    private final List<VerifiedQuestion> questions = new ArrayList<>();

    private VerifiedQuestions() {}

    static List<VerifiedQuestion> of(Input input, Budget budget) {
        VerifiedQuestions all = new VerifiedQuestions();
        if (input instanceof Input.Cnf cnf) {
            all.formula(cnf.formula(), cnf.counting());
        } else if (input instanceof Input.Compiled stored) {
            CircuitFile file = stored.file();
            Formula gates = new Instance.Compiled(file.circuit(), file.variables(), file.projection()).asFormula();
            all.formula(gates, file.counting());
        } else if (input instanceof Input.Asp asp) {
            for (int step = 0; step < asp.steps().size(); step++) {
                budget.check();
                all.program(asp.steps().get(step), step == 0 ? "" : " of step " + (step + 1));
            }
        } else if (input instanceof Input.Source source) {
            all.problog(ProbLog.ground(source.files(), Set.of(), budget));
        } else {
            throw new BadInput("not DIMACS, aspif, smodels or ProbLog");
        }
        return all.questions;
    }

    /** For all answers of each instance that these replies show to have few; if wanted, with its derived tasks. */
    static List<VerifiedQuestion> fullLists(List<VerifiedQuestion> asked, List<String> replies, boolean withTasks) {
        VerifiedQuestions all = new VerifiedQuestions();
        for (int i = 0; i < asked.size(); i++) {
            Instance instance = asked.get(i).instance();
            if (asked.get(i).counts()
                    && instance.variables() <= FEW_VARIABLES
                    && new BigInteger(replies.get(i)).compareTo(FEW_ANSWERS) <= 0) {
                all.ask(
                        "all " + asked.get(i).name(),
                        instance,
                        (solver, budget) -> String.valueOf(
                                withTasks
                                        ? DerivedTasks.checkedAnswers(solver, instance, budget)
                                        : DerivedTasks.answers(solver, instance)));
            }
        }
        return all.questions;
    }

    private void formula(Formula formula, Counting counting) {
        FormulaCheck check = new FormulaCheck(formula);
        Instance models = new Instance.Models(formula, false);
        if (counting.task() == Counting.Task.AMC_COMPLEX) {
            value("weight", models, new Weights<>(Complexes.FIELD, counting.weights()));
        } else if (counting.task().isWeighted()) {
            value("weight", models, Weights.converted(counting.weights(), Rationals.FIELD, Complex::real));
        }
        countAndList("models", models, check::asModel);
        Formula.Roles roles = formula.roles();
        if (roles.minimised() != null || !roles.fixed().isEmpty()) {
            countAndList("minimal models", new Instance.Models(formula, true), check::asMinimalModel);
        }
        if (!roles.hypotheses().isEmpty() || !roles.manifestations().isEmpty()) {
            countAndList("explanations", Projection.NO.of(Abduction.asProgram(formula)), check::asExplanation);
        }
    }

    private void program(Program program, String step) {
        Check check = new ProgramCheck(program)::asAnswerSet;
        Instance answerSets = Projection.NO.of(program);
        if (program.projection() == null) {
            countAndList(ANSWER_SETS + step, answerSets, check);
        } else {
            countAndList(PROJECTED_ANSWER_SETS + step, Projection.PROJECT.of(program), check);
        }
        if (!program.objectives().isEmpty()) {
            ask(OPTIMUM + step, answerSets, (solver, budget) -> optimum(solver, program, check, budget));
        }
    }

    private static String optimum(InstanceSolver solver, Program program, Check check, Budget budget) {
        Costs costs = program.costs();
        List<long[]> reached = new ArrayList<>();
        Optional<long[]> least;
        try (Answers answers = solver.answers(costs, upTo(program.atoms()), Scope.OPTIMAL)) {
            least = answers.optimum(Costs.UNBOUNDED, values -> {
                require(check, values, budget);
                reached.add(0, costs.of(values));
            });
        }
        if (least.isPresent() && (reached.isEmpty() || !Arrays.equals(least.get(), reached.get(0)))) {
            throw new VerifiedQuestion.Refuted("gave no answer at the optimum " + Arrays.toString(least.get()));
        }
        return least.map(Arrays::toString).orElse("none");
    }

    /** The probability of each query, and of each piece of evidence, on its own. */
    private void problog(Grounding grounding) {
        Weights<Rational> weights = Weights.uniform(Rationals.FIELD);
        for (Grounding.Choice choice : grounding.choices()) {
            choice.outcomes().forEach(outcome -> weights.byLiteral().put(outcome.literal(), outcome.weight()));
            weights.byLiteral().put(choice.none(), choice.rest());
        }
        List<Integer> literals = new ArrayList<>();
        grounding.queries().forEach(query -> literals.add(query.literal()));
        grounding.evidence().forEach(evidence -> literals.add(evidence.literal()));
        BitSet atoms = new BitSet();
        literals.forEach(literal -> atoms.set(Math.abs(literal)));
        Instance worlds = Projection.NO.of(grounding.program());
        ask("marginals", worlds, (solver, budget) -> {
            var marginals = solver.marginals(weights, atoms).byLiteral();
            return literals.stream()
                    .map(literal -> marginals.getOrDefault(literal.intValue(), Rational.ZERO))
                    .toList()
                    .toString();
        });
        countAndList("worlds", worlds, new ProgramCheck(grounding.program())::asAnswerSet);
    }

    private void countAndList(String name, Instance instance, Check check) {
        questions.add(new VerifiedQuestion(name, instance, true, (solver, budget) -> String.valueOf(solver.count())));
        ask("checked", instance, (solver, budget) -> list(solver, instance, check, budget));
    }

    /** Checks the first few answers, and that none comes twice. */
    private static String list(InstanceSolver solver, Instance instance, Check check, Budget budget) {
        AnswerList seen = new AnswerList(instance.shown());
        try (Answers answers = solver.answers(Costs.on(0), upTo(instance.variables()), Scope.FIRST)) {
            AssignmentCursor cursor = answers.list(Costs.UNBOUNDED);
            while (seen.size() < LISTED && cursor.advance()) {
                require(check, cursor.values(), budget);
                seen.add(cursor.values());
            }
        }
        return Integer.toString(seen.size());
    }

    private static void require(Check check, boolean[] values, Budget budget) {
        Optional<String> flaw = check.apply(values, budget);
        if (flaw.isPresent()) {
            throw new VerifiedQuestion.Refuted("gave an answer that " + flaw.get());
        }
    }

    private <T> void value(String name, Instance instance, Weights<T> weights) {
        ask(name, instance, (solver, budget) -> String.valueOf(solver.value(weights)));
    }

    private void ask(String name, Instance instance, BiFunction<InstanceSolver, Budget, String> ask) {
        questions.add(new VerifiedQuestion(name, instance, false, ask));
    }

    private static BitSet upTo(int last) {
        BitSet variables = new BitSet();
        variables.set(1, last + 1);
        return variables;
    }
}
