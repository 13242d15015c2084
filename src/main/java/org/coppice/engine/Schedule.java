package org.coppice.engine;

import static org.coppice.engine.Method.ADDING_VARIABLES;
import static org.coppice.engine.Method.COMPILING;
import static org.coppice.engine.Method.CONFLICT;
import static org.coppice.engine.Method.DECOMPOSING;
import static org.coppice.engine.Method.DENSE_TABLES;
import static org.coppice.engine.Method.HANDING_OVER;
import static org.coppice.engine.Method.LAYING;
import static org.coppice.engine.Method.LOOKAHEAD;
import static org.coppice.engine.Method.PATH_TABLES;
import static org.coppice.engine.Method.SAT4J;
import static org.coppice.engine.Method.SEARCH;
import static org.coppice.engine.Method.SIMPLIFYING;
import static org.coppice.engine.Method.SPARSE_TABLES;
import static org.coppice.engine.Method.TRANSLATING;
import static org.coppice.engine.Method.UNFOLDING;
import static org.coppice.engine.Tuning.EVEN;
import static org.coppice.engine.Tuning.MINOR;
import static org.coppice.engine.Tuning.RARE;
import static org.coppice.engine.Tuning.STEP;

import java.util.List;

/**
 * Which attempts race for each kind of question, and their weights. {@link Promise} scales each weight by how the
 * attempt is getting on. {@link Routing} strikes out the rows that the user's settings or the input rule out.
 */
enum Schedule {
    // Answers, one by one. The first row runs on the caller's thread and gives its answers as it finds them.
    ONE_ANSWER(row(CONFLICT, EVEN), row(COMPILING, MINOR)),
    OPTIMUM(row(CONFLICT, EVEN), row(COMPILING, EVEN)),
    ALL_ANSWERS(row(CONFLICT, EVEN), row(COMPILING, EVEN)),

    // Marginals and samples: a pass back over dense tables, or over a circuit.
    MARGINALS(row(DENSE_TABLES, EVEN), row(COMPILING, EVEN)),

    // A count, a value or a circuit of a whole input. Each translation splits into components.
    FORMULA(row(TRANSLATING, EVEN), row(LOOKAHEAD, EVEN), row(ADDING_VARIABLES, EVEN), row(HANDING_OVER, 0)),
    TIGHT_PROGRAM(row(TRANSLATING, EVEN), row(CONFLICT, STEP), row(SAT4J, RARE), row(HANDING_OVER, 0)),
    CYCLIC_PROGRAM(
            row(TRANSLATING, EVEN),
            row(PATH_TABLES, EVEN),
            row(UNFOLDING, EVEN),
            row(CONFLICT, STEP),
            row(SAT4J, RARE),
            row(HANDING_OVER, 0)),
    SUMS(row(TRANSLATING, EVEN), row(LAYING, EVEN)),

    // A Bayesian or Markov network: tables over its own variables, or a program for the schedules above.
    NETWORK(row(DENSE_TABLES, EVEN), row(TRANSLATING, EVEN)),

    // A sum over some variables of a sum over the others.
    TWO_LEVEL(row(SPARSE_TABLES, EVEN), row(SEARCH, EVEN), row(UNFOLDING, EVEN)),

    // One component: for a value or an optimum, for one answer, for the value of cycles, and for all answers.
    COMPONENT(
            row(DECOMPOSING, EVEN),
            row(DENSE_TABLES, 0),
            row(SPARSE_TABLES, EVEN),
            row(SIMPLIFYING, EVEN),
            row(SEARCH, EVEN),
            row(SAT4J, RARE)),
    BY_TABLES(row(DECOMPOSING, EVEN), row(DENSE_TABLES, 0), row(SPARSE_TABLES, EVEN)),
    CYCLIC_COMPONENT(row(DECOMPOSING, EVEN), row(DENSE_TABLES, 0), row(SPARSE_TABLES, EVEN)),
    BY_TABLES_OR_SAT4J(row(DECOMPOSING, EVEN), row(SPARSE_TABLES, EVEN), row(SAT4J, RARE)),

    // An engine that lists answers, alone.
    BY_SAT4J(row(SAT4J, EVEN)),
    BY_CONFLICT(row(CONFLICT, EVEN));

    /** An attempt of weight 0 runs only if it takes over, or if it is all that is left. */
    record Row(Method method, double weight) {}

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of records.
    private final List<Row> rows;

    Schedule(Row... rows) {
        this.rows = List.of(rows);
    }

    private static Row row(Method method, double weight) {
        return new Row(method, weight);
    }

    List<Row> rows() {
        return rows;
    }
}
