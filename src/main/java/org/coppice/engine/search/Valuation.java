package org.coppice.engine.search;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.coppice.core.algebra.CommutativeSemiring;
import org.coppice.core.algebra.Integers;
import org.coppice.core.algebra.Weights;
import org.coppice.engine.search.SearchNumbering.Role;
import org.coppice.sat.Literals;

/**
 * The semiring, and the weights in the layout's numbering. The very objects {@link #zero} and {@link #one} pass through
 * sums and products unchanged, so a component without shown variables is always worth one of the two.
 */
final class Valuation<T> {
    final T zero;
    final T one;
    /** Whether the values are plain counts. */
    final boolean isCounting;

    private final CommutativeSemiring<T> semiring;
    private final SearchNumbering layout;
    private final T two;
    private final List<T> byLiteral = new ArrayList<>();
    /** By variable: what it is worth in no clause. */
    private final List<T> whenFree = new ArrayList<>();

    Valuation(SearchNumbering layout, Weights<T> weights) {
        this.layout = layout;
        semiring = weights.semiring();
        isCounting = semiring instanceof Integers && weights.byLiteral().isEmpty();
        zero = semiring.zero();
        one = semiring.one();
        two = semiring.plus(one, one);
        for (int variable = 0; variable <= layout.variables; variable++) {
            Role role = layout.roles[variable];
            int original = layout.originals[variable];
            boolean weighted = role == Role.SHOWN && weights.weighs(original);
            byLiteral.add(weighted ? weights.of(original) : one);
            byLiteral.add(weighted ? weights.of(-original) : one);
            if (role == Role.SHOWN) {
                whenFree.add(weighted ? plus(weights.of(original), weights.of(-original)) : two);
            } else {
                // An open strict shadow in no clause can be below its variable.
                whenFree.add(role == Role.STRICT_SHADOW ? zero : one);
            }
        }
    }

    /** For the same variables, with no weights. */
    <S> Valuation<S> counting(CommutativeSemiring<S> numbers) {
        return new Valuation<>(layout, Weights.uniform(numbers));
    }

    boolean isZero(T value) {
        return value == zero;
    }

    T plus(T left, T right) {
        if (left == zero || right == zero) {
            return left == zero ? right : left;
        }
        return semiring.plus(left, right);
    }

    T times(T left, T right) {
        if (left == one || right == one) {
            return left == one ? right : left;
        }
        return left == zero || right == zero ? zero : semiring.times(left, right);
    }

    /** The weight of a literal as in {@link Literals}. */
    T of(int literal) {
        return byLiteral.get(literal);
    }

    boolean weighs(int variable) {
        return of(Literals.positive(variable)) != one || of(Literals.negative(variable)) != one;
    }

    /** What a variable in no clause is worth. */
    T ofFree(int variable) {
        return whenFree.get(variable);
    }

    /** What some variables in no clause are worth together. */
    T ofFree(IntList variables) {
        T product = one;
        int doublings = 0;
        for (int i = 0; i < variables.size(); i++) {
            T value = ofFree(variables.getInt(i));
            if (value == two) {
                doublings++;
            } else {
                product = times(product, value);
            }
        }
        for (T power = two; doublings > 0; doublings >>= 1) {
            product = (doublings & 1) == 0 ? product : times(product, power);
            power = doublings > 1 ? times(power, power) : power;
        }
        return product;
    }
}
