package org.coppice.core.problem;

import java.util.BitSet;
import java.util.List;

/**
 * The simple paths between two vertices of an undirected graph that visit some further ones.
 *
 * @param vertices they are numbered from 0
 * @param edges pairs of distinct vertices; none comes twice
 */
public record PathProblem(int vertices, List<int[]> edges, int source, int target, BitSet visited) {}
