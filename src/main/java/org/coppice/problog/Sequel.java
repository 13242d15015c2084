package org.coppice.problog;

import java.util.ArrayList;
import java.util.List;
import org.coppice.problog.Table.Answer;

/** What a branch does with a table as a whole, once no more work on the table can be done without the branch. */
sealed interface Sequel {
    /** Returns whether the branch goes on. */
    boolean apply(Branch branch, Struct goal, Table table);

    /** The table's call binds nothing, so it is its own only answer. Within a recursion, that may still come. */
    record Negation(Recorder recorder) implements Sequel {
        @Override
        public boolean apply(Branch branch, Struct goal, Table table) {
            Answer answer = table.find(table.call());
            if (answer != null && answer.atom() == Definitions.TRUE) {
                return false;
            } else if (answer != null || !table.isComplete()) {
                branch.require(-recorder.atom(table.call()));
            }
            return true;
        }
    }

    /** If-then-else. */
    record FirstSolution(Term then, Term otherwise) implements Sequel {
        @Override
        public boolean apply(Branch branch, Struct goal, Table table) {
            List<Answer> answers = finalAnswers(table);
            branch.push(answers.isEmpty() ? otherwise : then);
            return answers.isEmpty() || branch.match(goal, answers.get(0).term());
        }
    }

    /** findall/3. */
    record AllSolutions(Term template, Term result, Meter meter) implements Sequel {
        @Override
        public boolean apply(Branch branch, Struct goal, Table table) {
            List<Term> instances = new ArrayList<>();
            for (Answer answer : finalAnswers(table)) {
                Branch solved = branch.fork();
                if (solved.match(goal, answer.term())) {
                    meter.keepStruct(2);
                    instances.add(branch.bindings().adopt(solved.bindings().canonical(template)));
                }
            }
            return branch.bindings().unify(result, Struct.list(instances));
        }
    }

    private static List<Answer> finalAnswers(Table table) {
        if (!table.isComplete()) {
            throw new Fault("a cycle through findall or the condition of '->'");
        }
        return table.answers();
    }
}
