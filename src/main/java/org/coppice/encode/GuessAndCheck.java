package org.coppice.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.CnfProblem;
import org.coppice.core.program.DefinedBy;
import org.coppice.core.program.Dependencies;
import org.coppice.core.program.Program;
import org.coppice.core.program.Rule;
import org.coppice.sat.CdclSolver;
import org.coppice.sat.CdclSolver.Result;
import org.coppice.sat.Literals;
import org.coppice.sat.Propagator;

/**
 * A program as free choices, stratified definitions and constraints. Each choice has just one answer set before the
 * constraints are applied.
 */
record GuessAndCheck(int atoms, BitSet guessed, List<Rule> definitions, List<Rule> constraints, Budget budget) {
    /** The proofs may take so much work for each literal. */
    private static final long WORK_PER_LITERAL = 5000;

    private static final long SET_UP_PER_LITERAL = 300;

    /** The body of a choice becomes constraints. Empty for a program of another form. */
    static Optional<GuessAndCheck> of(Program program, Budget budget) {
        budget.charge(program.size() * SET_UP_PER_LITERAL);
        GuessAndCheck split =
                new GuessAndCheck(program.atoms(), new BitSet(), new ArrayList<>(), new ArrayList<>(), budget);
        Dependencies dependencies = new Dependencies(program);
        for (Rule rule : program.rules()) {
            if (rule.choice() ? !split.addChoice(rule, dependencies) : rule.head().length > 1) {
                return Optional.empty();
            } else if (!rule.choice()) {
                (rule.head().length == 0 ? split.constraints : split.definitions).add(rule);
            }
        }
        boolean isDetermined = split.definitions.stream().noneMatch(rule -> split.guessed.get(rule.head()[0]))
                && DefinedBy.atoms(split.programOf(split.unconstrained(), program.atoms()), split.guessed)
                                .cardinality()
                        == program.atoms();
        return isDetermined ? Optional.of(split) : Optional.empty();
    }

    private boolean addChoice(Rule rule, Dependencies dependencies) {
        for (int atom : rule.head()) {
            if (guessed.get(atom) || dependencies.isCyclic(atom) || rule.body() instanceof Rule.Sum) {
                return false;
            }
            guessed.set(atom);
            for (int literal : rule.body().literals()) {
                constraints.add(Rule.constraint(atom, -literal));
            }
        }
        return true;
    }

    private List<Rule> unconstrained() {
        List<Rule> rules = new ArrayList<>(definitions);
        guessed.stream().forEach(atom -> rules.add(Rule.choice(atom)));
        return rules;
    }

    private Program programOf(List<Rule> rules, int size) {
        return new Program(size, rules, List.of(), List.of(), List.of(), null);
    }

    /** Whether short proofs from the completion show that choices which meet some constraints meet others too. */
    boolean entails(List<List<Rule>> premises, List<Rule> conclusions) {
        if (conclusions.isEmpty()) {
            return true;
        }
        List<Rule> rules = unconstrained();
        premises.forEach(rules::addAll);
        int last = atoms;
        for (Rule constraint : conclusions) {
            rules.add(new Rule(false, new int[] {++last}, constraint.body()));
        }
        CnfProblem completion = Completion.of(programOf(rules, last), null, EncodingStyle.PROPAGATING, budget)
                .inInputOrder(budget);
        return refutesAll(completion, last, true) || refutesAll(completion, last, false);
    }

    /**
     * Whether no model has one of the atoms that follow the program's, up to the last.
     *
     * @param locally whether to pretend a first model. That keeps each question cheap, and may miss a refutation
     */
    private boolean refutesAll(CnfProblem completion, int last, boolean locally) {
        Propagator state = new Propagator(completion.variables());
        completion.clauses().forEach(clause -> state.add(Literals.fromSigned(clause)));
        CdclSolver solver = new CdclSolver(state, budget::check);
        if (state.propagate() && locally) {
            int[] guess = new int[completion.variables() + 1];
            Arrays.setAll(guess, v -> state.isTrue(Literals.positive(v)) ? Literals.positive(v) : Literals.negative(v));
            solver.adopt(guess);
        }
        long allowed = state.work() + completion.literals() * WORK_PER_LITERAL;
        boolean proved = true;
        for (int violated = atoms + 1; violated <= last && proved && state.propagate(); violated++) {
            proved = solver.solveWith(Literals.positive(violated), allowed - state.work()) == Result.UNSATISFIABLE;
            state.backtrack(0);
        }
        budget.charge(state.work() + completion.literals() * SET_UP_PER_LITERAL);
        return proved;
    }
}
