package org.coppice;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.algebra.Complex;
import org.coppice.limits.Budget;
import org.coppice.primitive.Text;
import org.coppice.problog.Grounding;
import org.coppice.problog.ProbLog;
import org.coppice.program.Program;
import org.coppice.program.Rule;
import org.coppice.read.Counting;
import org.coppice.read.Input;
import org.coppice.translate.Instance;

/** Turns what a file holds into a problem. */
final class Loader {
    private Loader() {}

    static Problem problem(Input input, Budget budget) {
        if (input instanceof Input.Cnf cnf) {
            Counting counting = cnf.counting();
            if (counting.task() == Counting.Task.AMC_COMPLEX) {
                throw new BadInputException("the library reads no complex weights; give Problem.value a semiring");
            }
            return new Problem(new Instance.Models(cnf.formula(), false), Map.of(), counting);
        }
        if (input instanceof Input.Asp asp) {
            return named(asp.steps().get(asp.steps().size() - 1), new Int2ObjectOpenHashMap<>());
        }
        if (!(input instanceof Input.Source source)) {
            throw new BadInputException("a graph has no answers");
        }
        if (!ProbLog.isProbLog(source.text())) {
            throw new BadInputException("the program is not ground; load gringo's output for it");
        }
        return worlds(ProbLog.ground(source.text(), true, budget));
    }

    /** The answers are the worlds that agree with the evidence. */
    private static Problem worlds(Grounding grounding) {
        Int2ObjectMap<Complex> weights = new Int2ObjectOpenHashMap<>();
        for (Grounding.Choice choice : grounding.choices()) {
            weights.put(choice.none(), Complex.of(choice.rest()));
            choice.outcomes().forEach(outcome -> weights.put(outcome.literal(), Complex.of(outcome.weight())));
        }
        Program program = grounding.program();
        List<Rule> rules = new ArrayList<>(program.rules());
        grounding.evidence().forEach(evidence -> rules.add(Rule.constraint(-evidence.literal())));
        return named(new Program(program.atoms(), rules, program.edges(), List.of(), program.outputs(), null), weights);
    }

    /** A text that is shown under anything but a single literal gets a new atom, which the others determine. */
    private static Problem named(Program program, Int2ObjectMap<Complex> weights) {
        Map<String, List<int[]>> conditions = new LinkedHashMap<>();
        for (Program.Output output : program.outputs()) {
            conditions
                    .computeIfAbsent(Text.decode(output.text()), text -> new ArrayList<>())
                    .add(output.condition());
        }
        List<Rule> rules = new ArrayList<>(program.rules());
        Map<String, Integer> names = new LinkedHashMap<>();
        int atoms = program.atoms();
        for (Map.Entry<String, List<int[]>> name : conditions.entrySet()) {
            List<int[]> bodies = name.getValue();
            if (bodies.size() == 1 && bodies.get(0).length == 1) {
                names.put(name.getKey(), bodies.get(0)[0]);
            } else {
                names.put(name.getKey(), ++atoms);
                for (int[] body : bodies) {
                    rules.add(Rule.normal(atoms, body));
                }
            }
        }
        Program extended = new Program(atoms, rules, program.edges(), List.of(), List.of(), null);
        return new Problem(new Instance.AnswerSets(extended, null), names, Problem.weighted(weights));
    }
}
