package org.coppice.engine;

import java.util.Locale;

/** What an attempt does. Work is accounted for under these names. */
enum Method {
    /** Tables whose cost is known from the tree; sliced to fit the memory. */
    DENSE_TABLES(Engine.DP),
    /** Tables of the rows that occur: plain ones, function rows or set rows. */
    SPARSE_TABLES(Engine.DP),
    /** Tables over the vertices of a graph whose paths are the answers. */
    PATH_TABLES(Engine.DP),
    SEARCH(Engine.SEARCH),
    /** Backtracking over the formula as it is written, with no components and no learning. */
    LOOKAHEAD(Engine.SEARCH),
    SAT4J(Engine.SAT4J),
    CONFLICT(Engine.CONFLICT),
    SIMPLIFYING(Engine.AUTO),
    DECOMPOSING(Engine.AUTO),
    /** The translation with the fewest edges, and then its components. */
    TRANSLATING(Engine.AUTO),
    /** The same, with its helpers laid along a better tree. */
    LAYING(Engine.AUTO),
    /** A formula with new variables that make it narrower, and then its components. */
    ADDING_VARIABLES(Engine.AUTO),
    /** A cyclic program as a tight one, or else in the translation that propagates best. */
    UNFOLDING(Engine.AUTO),
    /** Recording all answers as a circuit, by one more schedule. */
    COMPILING(Engine.AUTO),
    /** Gives up, for a solver outside to take over. */
    HANDING_OVER(Engine.AUTO);

    /** The engine that this is part of; {@code AUTO} if it serves several. */
    final Engine engine;

    Method(Engine engine) {
        this.engine = engine;
    }

    /** A forced engine leaves out all others, and so does a solver outside that takes what the tables do not. */
    boolean isAllowedBy(Settings settings) {
        Engine chosen = settings.tablesOnly() ? Engine.DP : settings.engine();
        return switch (this) {
            case HANDING_OVER -> settings.tablesOnly();
            // Forced tables are to show what the input's own width allows.
            case SIMPLIFYING, UNFOLDING, ADDING_VARIABLES -> settings.engine() != Engine.DP;
            default -> chosen == Engine.AUTO || engine == Engine.AUTO || chosen == engine;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
