package org.coppice.input.problog;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coppice.core.program.Program;
import org.coppice.core.program.Rule;
import org.coppice.input.problog.AnswerTable.TabledAnswer;
import org.coppice.input.problog.Grounding.Evidence;
import org.coppice.input.problog.Grounding.Query;
import org.coppice.input.problog.Grounding.Utility;
import org.jspecify.annotations.Nullable;

/** One grounding: solves the queries and the evidence, then simplifies and encodes the rules that this recorded. */
final class Grounder {
    /** An instance of a goal, and the literal that holds when it does. */
    record Solution(Term term, String text, int literal) {}

    /** A goal, negated or not, that a clause of this line says was observed. */
    record Observation(Term goal, int line) {}

    private final LoadedProgram program;
    private final long effectsAtStart;
    private final GroundRules definitions = new GroundRules();
    private final Choices choices;
    private final RuleRecorder recorder;
    private final Resolver resolver;
    private final Map<String, Integer> queries = new TreeMap<>();
    private final List<Evidence> evidence = new ArrayList<>();
    private final List<Utility> utilities = new ArrayList<>();

    /** The solutions behind the queries and the evidence. */
    private final List<Solution> asked = new ArrayList<>();

    private final List<Solution> observed = new ArrayList<>();

    /** Literals that no answer set may hold. */
    private final IntArrayList forbidden = new IntArrayList();

    /** The atoms on cycles through negation. They decide how many answer sets a world has, so all are kept. */
    private final BitSet unstratified = new BitSet();

    /** The depth is that of the subqueries around this grounding. */
    Grounder(LoadedProgram program, int depth) {
        this.program = program;
        effectsAtStart = program.predicates().effects();
        choices = new Choices(definitions, program);
        recorder = new RuleRecorder(definitions, choices, program.meter());
        resolver = new Resolver(program, recorder, depth);
    }

    /** Solves a directive for its effects. */
    void run(Term goal, int line) {
        resolver.solve(goal, line);
    }

    /** By instance of the goal, its probability where the given goals hold. */
    Map<Term, Double> marginals(Term goal, List<Term> given, int line) {
        asked.addAll(instances(goal, line));
        for (Solution solution : asked) {
            queries.putIfAbsent(solution.text(), solution.literal());
        }
        for (Term observation : given) {
            observe(observation, line);
        }
        solveConstraints();
        simplify(new IntArrayList());
        Map<String, Double> values = program.marginals().of(encode());
        Map<Term, Double> marginals = new LinkedHashMap<>();
        for (Solution solution : asked) {
            marginals.put(solution.term(), Objects.requireNonNull(values.get(solution.text())));
        }
        return marginals;
    }

    Grounding ground() {
        solve();
        return encode();
    }

    /** The same, with a name for each atom. Its outcomes have those names too. */
    NamedGrounding groundNamed() {
        solve();
        return new AtomNames(definitions, recorder.terms(), program.database()).of(asked, observed, choices, this);
    }

    GroundRules definitions() {
        return definitions;
    }

    Choices choices() {
        return choices;
    }

    private void solve() {
        solveQueries();
        for (Observation observation : observations()) {
            observe(observation.goal(), observation.line());
        }
        if (program.has(Feature.DECISIONS)) {
            solveUtilities();
        }
        if (queries.isEmpty()) {
            refuseOtherTasks();
        }
        if (program.has(Feature.ANY_WEIGHTS)) {
            // The weights of a choice need not add up to one, so it counts even if nothing depends on it.
            solveHeads(program.database().weighted());
        }
        solveConstraints();
        simplify(new IntArrayList());
    }

    /** A decision or learning program has no queries, so it would pass for one that asks nothing. */
    private void refuseOtherTasks() {
        Choices.requireAllSupported(program);
        Predicate utility = program.database().find(Database.general("utility", 2));
        if (utility != null && !utility.clauses().isEmpty() && !program.has(Feature.DECISIONS)) {
            throw new PrologError(
                    utility.clauses().get(0).line(),
                    "utility/2 has no effect on this task; the command dt solves decision programs");
        }
    }

    private void solveQueries() {
        for (TabledAnswer statement : statements(Database.general("query", 1))) {
            for (Solution query : instances(statement.term().argument(0), statement.line())) {
                if (queries.putIfAbsent(query.text(), query.literal()) == null) {
                    asked.add(query);
                }
            }
        }
    }

    /** What the program states as evidence. */
    List<Observation> observations() {
        List<Observation> observations = new ArrayList<>();
        addObservations(1, observations);
        addObservations(2, observations);
        return observations;
    }

    private void addObservations(int arity, List<Observation> observations) {
        for (TabledAnswer statement : statements(Database.general("evidence", arity))) {
            Term goal = statement.term().argument(0);
            Term value = arity == 1 ? Struct.TRUE : statement.term().argument(1);
            if (statement.atom() != GroundRules.TRUE) {
                throw new PrologError(statement.line(), "whether something is evidence must not depend on chance");
            } else if (value.is("true", 0) || value.is("false", 0)) {
                observations.add(
                        new Observation(value.is("true", 0) ? goal : new Struct("\\+", goal), statement.line()));
            } else if (!value.is("none", 0)) {
                throw PrologError.expected("true or false", value).at(statement.line());
            }
        }
    }

    private void observe(Term goal, int line) {
        for (Solution found : instances(goal, line)) {
            observed.add(found);
            evidence.add(
                    new Evidence(found.text(), found.literal(), program.lines().given(line)));
        }
    }

    /** As in ProbLog, a utility that a rule may derive counts in every world. */
    private void solveUtilities() {
        Predicate declared = program.database().find(Database.general("decision", 1));
        if (declared != null && !declared.clauses().isEmpty() && !Choices.statesDecisions(program.database())) {
            throw new PrologError(declared.clauses().get(0).line(), "decision/1 declares no decision; write ?::a");
        }
        for (TabledAnswer statement : statements(Database.general("utility", 2))) {
            for (Solution found : instances(statement.term().argument(0), statement.line())) {
                Bindings bindings = new Bindings(statement.term().variables(), program.meter());
                bindings.unify(statement.term().argument(0), bindings.adopt(found.term()));
                try {
                    Term value = bindings.resolve(statement.term().argument(1));
                    utilities.add(new Utility(found.text(), found.literal(), choices.exact(value)));
                } catch (PrologError fault) {
                    throw fault.at(statement.line());
                }
            }
        }
    }

    private void solveConstraints() {
        for (TabledAnswer violation : statements(LoadedProgram.VIOLATED)) {
            forbidden.add(violation.atom());
        }
        if (program.has(Feature.ANSWER_SETS)) {
            solveHeads(CallGraph.onNegativeCycles(program.database()));
        }
    }

    private void solveHeads(List<Clause> clauses) {
        for (Clause clause : List.copyOf(clauses)) {
            instances(clause.head(), clause.line());
        }
    }

    private List<TabledAnswer> statements(Struct general) {
        return program.database().find(general) == null ? List.of() : resolver.solve(general, 1);
    }

    /** The instances of a goal, or their negations. A goal that has none is its own, and false. */
    List<Solution> instances(Term statement, int line) {
        Term goal = statement;
        boolean negated = false;
        while (goal instanceof Struct negation && Operator.isNegation(negation)) {
            goal = negation.argument(0);
            negated = !negated;
        }
        try {
            List<Solution> found = new ArrayList<>();
            List<TabledAnswer> answers = resolver.solve(goal, line);
            requireDistinct(answers);
            for (TabledAnswer answer : answers) {
                found.add(signed(answer.term(), answer.atom(), negated));
            }
            return found.isEmpty() ? List.of(signed(goal, -GroundRules.TRUE, negated)) : found;
        } catch (PrologError fault) {
            throw fault.at(line);
        }
    }

    /** An answer with variables overlaps with others, so no instance's probability could be read off. */
    private static void requireDistinct(List<TabledAnswer> answers) {
        boolean certain = true;
        for (TabledAnswer answer : answers) {
            certain &= answer.atom() == GroundRules.TRUE;
        }
        for (TabledAnswer answer : answers) {
            if (!certain && !answer.term().isGround()) {
                throw new PrologError("the answer " + Printer.brief(answer.term()) + " is not ground");
            }
        }
    }

    private Solution signed(Term term, int literal, boolean negated) {
        program.meter().keep(2L * term.size());
        Term signed = negated ? new Struct("\\+", term) : term;
        return new Solution(signed, Printer.text(signed), negated ? -literal : literal);
    }

    /** Leaves only the rules that matter, to the program's own statements or to these literals. */
    void simplify(IntArrayList roots) {
        roots.addAll(queries.values());
        roots.addAll(forbidden);
        for (Evidence item : evidence) {
            roots.add(item.literal());
        }
        for (Utility utility : utilities) {
            roots.add(utility.literal());
        }
        if (program.predicates().effects() == effectsAtStart) {
            recorder.mergeEqualAnswers();
        }
        definitions.tidy(program.budget());
        if (program.has(Feature.ANSWER_SETS)) {
            unstratified.or(new NegativeCycles(definitions).atoms());
            definitions.markUnstratified(unstratified);
            roots.addElements(roots.size(), unstratified.stream().toArray());
        }
        definitions.restrictTo(roots);
        if (!program.has(Feature.ANSWER_SETS)) {
            NegativeCycles cycles = new NegativeCycles(definitions);
            if (!cycles.isEmpty()) {
                throw cycles.error(recorder.terms());
            }
        }
    }

    /** Only plain probabilities make a network. */
    private @Nullable GroundNetwork network() {
        if (!forbidden.isEmpty() || !unstratified.isEmpty() || program.has(Feature.ANY_WEIGHTS)) {
            return null;
        }
        for (Choices.ClauseInstance choice : choices.all()) {
            if (choice.kind() != Choices.Kind.CHANCE) {
                return null;
            }
        }
        IntArrayList given = new IntArrayList();
        for (Evidence item : evidence) {
            given.add(item.literal());
        }
        return utilities.isEmpty()
                ? NetworkFinder.find(
                        definitions, choices.all(), new IntArrayList(queries.values()), given, program.budget())
                : null;
    }

    Grounding encode() {
        GroundNetwork network = network();
        if (unstratified.isEmpty()) {
            ManyValuedVariables.encode(definitions, program.budget());
        }
        Encoder encoder = new Encoder(definitions, program.budget());
        List<Query> encoded = new ArrayList<>();
        List<Program.Output> outputs = new ArrayList<>();
        for (Map.Entry<String, Integer> query : queries.entrySet()) {
            int literal = encoder.encode(query.getValue());
            encoded.add(new Query(query.getKey(), literal));
            outputs.add(new Program.Output(query.getKey().getBytes(StandardCharsets.UTF_8), new int[] {literal}));
        }
        List<Evidence> given = new ArrayList<>();
        for (Evidence item : evidence) {
            given.add(new Evidence(item.text(), encoder.encode(item.literal()), item.line()));
        }
        List<Utility> worth = new ArrayList<>();
        for (Utility item : utilities) {
            worth.add(new Utility(item.text(), encoder.encode(item.literal()), item.value()));
        }
        for (int i = 0; i < forbidden.size(); i++) {
            encoder.rules().add(Rule.constraint(encoder.encode(forbidden.getInt(i))));
        }
        for (int atom = unstratified.nextSetBit(0); atom >= 0; atom = unstratified.nextSetBit(atom + 1)) {
            encoder.encode(atom);
        }
        List<Grounding.Choice> open = new ArrayList<>();
        List<Grounding.Choice> decisions = new ArrayList<>();
        String warning = null;
        for (Choices.ClauseInstance choice : choices.all()) {
            if (program.has(Feature.ANY_WEIGHTS) || encoder.isUsed(choice)) {
                (choice.kind() == Choices.Kind.DECISION ? decisions : open).add(encoder.encode(choice));
                warning = warning != null ? warning : program.spellings().warning(choice.heads());
            }
        }
        Program ground = new Program(encoder.atoms(), encoder.rules(), List.of(), List.of(), outputs, null);
        return new Grounding(
                ground,
                encoded,
                given,
                open,
                decisions,
                worth,
                forbidden.isEmpty() && unstratified.isEmpty(),
                network,
                Stream.of(warning, program.spellings().doubt())
                        .filter(Objects::nonNull)
                        .toList());
    }
}
