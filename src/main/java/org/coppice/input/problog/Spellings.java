package org.coppice.input.problog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names that both a table and a program's text use. ProbLog unifies the two, but grounds a clause once for
 * each, so its probabilities differ from the program's meaning; a user who compares them is told why. It also
 * keeps what is doubtful about the tables' own spelling.
 */
final class Spellings {
    private final Set<String> inTables = new HashSet<>();
    private final List<Set<String>> inTexts = new ArrayList<>();
    private @Nullable String doubt;

    /** Notes that a table may not be read as it was meant. Only the first doubt is kept. */
    void doubt(String cause) {
        doubt = doubt != null ? doubt : cause;
    }

    @Nullable
    String doubt() {
        return doubt;
    }

    void addFromTable(String name) {
        inTables.add(name);
    }

    void addFromText(Set<String> names) {
        inTexts.add(names);
    }

    /** About the first such name among the arguments of these probabilistic heads, if there is one. */
    @Nullable
    String warning(List<Term> heads) {
        for (Term head : inTables.isEmpty() ? List.<Term>of() : heads) {
            for (Term argument : Statement.atom(head).arguments()) {
                if (argument instanceof Struct atom && inTables.contains(atom.name()) && isWritten(atom)) {
                    return Printer.brief(atom) + " stands in a table and in the program; it is one name here, while"
                            + " ProbLog 2.2 may make the choice of " + Printer.brief(head) + " once for each";
                }
            }
        }
        return null;
    }

    private boolean isWritten(Struct atom) {
        return atom.arity() == 0
                && Printer.isWord(atom.name())
                && inTexts.stream().anyMatch(names -> names.contains(atom.name()));
    }
}
