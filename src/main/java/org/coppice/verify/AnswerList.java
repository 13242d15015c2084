package org.coppice.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coppice.core.algebra.Weights;
import org.coppice.core.problem.AssignmentCursor;

/** All answers of an instance, each as its true shown variables. What other tasks must give follows by definition. */
final class AnswerList {
    private final BitSet shown;
    private final Set<BitSet> answers = new HashSet<>();

    AnswerList(BitSet shown) {
        this.shown = shown;
    }

    static AnswerList of(AssignmentCursor cursor, BitSet shown) {
        AnswerList list = new AnswerList(shown);
        while (cursor.advance()) {
            list.add(cursor.values());
        }
        return list;
    }

    void add(boolean[] values) {
        if (!answers.add(answer(values))) {
            throw new VerifiedQuestion.Refuted("listed an answer twice");
        }
    }

    boolean contains(boolean[] values) {
        return answers.contains(answer(values));
    }

    private BitSet answer(boolean[] values) {
        BitSet answer = new BitSet();
        shown.stream().filter(variable -> values[variable]).forEach(answer::set);
        return answer;
    }

    int size() {
        return answers.size();
    }

    /** Those in which the literals hold. */
    AnswerList where(IntList literals) {
        AnswerList fewer = new AnswerList(shown);
        for (BitSet answer : answers) {
            if (literals.intStream().allMatch(literal -> answer.get(Math.abs(literal)) == literal > 0)) {
                fewer.answers.add(answer);
            }
        }
        return fewer;
    }

    /** Both literals of each shown variable. */
    IntList literals() {
        IntList literals = new IntArrayList();
        shown.stream().forEach(variable -> literals.addAll(IntList.of(variable, -variable)));
        return literals;
    }

    /** For each of {@link #literals}, in how many answers it holds. */
    List<BigInteger> counts() {
        List<BigInteger> counts = new ArrayList<>();
        shown.stream().forEach(variable -> {
            long holding = answers.stream().filter(each -> each.get(variable)).count();
            counts.add(BigInteger.valueOf(holding));
            counts.add(BigInteger.valueOf(size() - holding));
        });
        return counts;
    }

    <T> T value(Weights<T> weights) {
        int[] weighted = weights.variables().stream().toArray();
        T sum = weights.semiring().zero();
        for (BitSet answer : answers) {
            T product = weights.semiring().one();
            for (int variable : weighted) {
                product = weights.semiring().times(product, weights.of(answer.get(variable) ? variable : -variable));
            }
            sum = weights.semiring().plus(sum, product);
        }
        return sum;
    }

    /** The same for the same answers in any order. */
    @Override
    public String toString() {
        return answers.stream().map(BitSet::toString).sorted().toList().toString();
    }
}
