package org.coppice.program;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One solving step of a ground program over the atoms 1..atoms. Externals and theory atoms are already facts or
 * choices, and assumptions are constraints. An atom in no head is false.
 *
 * @param objectives one for each priority, the most important first
 * @param projection the atoms of all projection statements, or null if there is no such statement
 */
@SuppressWarnings("ArrayRecordComponent") // Programs are never compared.
public record Program(
        int atoms,
        List<Rule> rules,
        List<Edge> edges,
        List<Objective> objectives,
        List<Output> outputs,
        int @Nullable [] projection) {

    /** An edge between nodes numbered from 0. The edges whose literals all hold must form no cycle. */
    public record Edge(int from, int to, int[] condition) {}

    /** The cost of an answer set is the sum of the weights, of any sign, of its true literals. Literals may repeat. */
    public record Objective(int[] literals, int[] weights) {}

    /** Bytes to print, as the file has them, when all literals of the condition hold. */
    public record Output(byte[] text, int[] condition) {}
}
