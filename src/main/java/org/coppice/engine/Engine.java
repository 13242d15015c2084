package org.coppice.engine;

/** The ways to evaluate a problem. */
public enum Engine {
    /** All of them in a race, for each component. */
    AUTO,
    /** Tables, from the leaves of a tree decomposition to its root. */
    DP,
    /** One answer after the other. */
    SAT4J,
    /** Branching with clause learning and a cache of components. */
    SEARCH,
    /** One answer after the other, with loops and sums propagated as they are. */
    CONFLICT
}
