package org.coppice.engine.lookahead;

/**
 * A part of the search that any thread can take.
 *
 * @param assigned how many variables the domains assign
 * @param factor the product of their weights
 * @param share a guess at its part of the whole search
 */
record WeightedCube<T>(Domains domains, int assigned, T factor, double share) {
    WeightedCube<T> withShare(double other) {
        return new WeightedCube<>(domains, assigned, factor, other);
    }
}
