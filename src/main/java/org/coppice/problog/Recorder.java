package org.coppice.problog;

import java.util.HashMap;
import java.util.Map;
import org.coppice.limits.BadInput;
import org.coppice.problog.Table.Answer;
import org.jspecify.annotations.Nullable;

/** Turns finished branches into answers and ground rules. A term has one atom, in however many tables it is found. */
final class Recorder {
    private static final int ATOM_BYTES = 130;
    private static final int RULE_BYTES = 56;

    private final Definitions definitions;
    private final Choices choices;
    private final Meter meter;
    private final Map<Struct, Integer> atoms = new HashMap<>();

    Recorder(Definitions definitions, Choices choices, Meter meter) {
        this.definitions = definitions;
        this.choices = choices;
        this.meter = meter;
    }

    int atom(Struct term) {
        Integer atom = atoms.get(term);
        if (atom == null) {
            meter.keep(ATOM_BYTES);
            atom = definitions.newAtom();
            atoms.put(term, atom);
        }
        return atom;
    }

    /** Records the proof of a branch with no goals left. Returns its answer if that is news to the table. */
    @Nullable
    Answer conclude(Branch branch) {
        Table table = branch.table();
        branch.require(choices.outcome(branch));
        int[] conditions = branch.conditions();
        Struct term = Struct.callable(branch.bindings().canonical(branch.clause().head()));
        Answer known = table.find(term);
        if (table.isBag()) {
            if (conditions.length > 0) {
                throw new BadInput(table.line(), "findall, and a condition with variables, need a deterministic goal");
            }
            // Recursion could repeat an answer for ever.
            return known == null || table.readers().isEmpty() ? certain(term, branch) : null;
        } else if (known != null && known.atom() == Definitions.TRUE) {
            return null;
        } else if (conditions.length == 0) {
            return certain(term, branch);
        }
        int atom = atom(term);
        meter.keep(RULE_BYTES + (long) Integer.BYTES * conditions.length);
        definitions.add(atom, conditions, branch.line());
        return known == null ? new Answer(term, atom, branch.line()) : null;
    }

    private Answer certain(Struct term, Branch branch) {
        Integer atom = atoms.get(term);
        if (atom != null) {
            definitions.markCertain(atom);
        }
        return new Answer(term, Definitions.TRUE, branch.line());
    }
}
