package org.coppice.engine.lookahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Stop;
import org.coppice.engine.cache.ComponentCache;
import org.jspecify.annotations.Nullable;

/** One thread: splits cubes and sums over their models. Null stands for no model. */
final class Backtracker<T> {
    /** This bounds the recursion. A search that goes deeper would hardly ever end. */
    private static final int DEEPEST = 512;

    private static final int SIZE_CLASS_BITS = 3;
    private static final int WORK_PER_NODE = 50;
    private static final int WORK_PER_LOOKUP = 400;
    private static final int WORK_PER_CHARGE = 500_000;

    private final LiteralRows rows;
    private final ModelValues<T> values;
    private final SearchPace pace;
    private final Budget budget;
    private final UnitPropagation propagation;
    private final Lookahead lookahead;
    private final List<Domains> stack = new ArrayList<>();
    private final SizeClass[] sizeClasses;
    private final long workPerLookup;

    private long charged;
    private double doneShare;

    Backtracker(LiteralRows rows, ModelValues<T> values, SearchPace pace, Budget budget) {
        this.pace = pace;
        this.rows = rows;
        this.values = values;
        this.budget = budget;
        propagation = new UnitPropagation(rows);
        lookahead = new Lookahead(rows, propagation);
        sizeClasses = new SizeClass[(rows.variables >> SIZE_CLASS_BITS) + 1];
        Arrays.setAll(sizeClasses, size -> new SizeClass());
        workPerLookup = (long) WORK_PER_LOOKUP + rows.longClauses.length;
    }

    /** The whole formula; null if its units conflict. */
    @Nullable
    WeightedCube<T> root() {
        Domains domains = new Domains(rows);
        for (int unit : rows.units) {
            if (!domains.isPossible(unit) || (domains.isOpen(unit) && !propagation.assume(domains, unit))) {
                return null;
            }
        }
        return new WeightedCube<>(domains, propagation.assigned, weighed(values.one(), 0), 1);
    }

    /** The cubes that share the models of this one, whose domains it uses up. It comes back alone if it is solved. */
    List<WeightedCube<T>> split(WeightedCube<T> cube) {
        propagation.assigned = cube.assigned();
        int literal = lookahead.choose(cube.domains(), SizeClass.MOST_LOOKAHEAD);
        List<WeightedCube<T>> parts = new ArrayList<>();
        if (literal == Lookahead.SOLVED) {
            parts.add(new WeightedCube<>(
                    cube.domains(), propagation.assigned, weighed(cube.factor(), cube.assigned()), 0));
        } else if (literal != Lookahead.CONFLICT) {
            double share = cube.share() / lookahead.length;
            addPart(cube, literal, share, parts);
            addPart(cube, literal ^ rows.half, cube.share() - share, parts);
            if (parts.size() == 1) {
                parts.set(0, parts.get(0).withShare(cube.share()));
            }
        }
        doneShare += literal == Lookahead.SOLVED || parts.isEmpty() ? cube.share() : 0;
        charge();
        return parts;
    }

    private void addPart(WeightedCube<T> cube, int literal, double share, List<WeightedCube<T>> parts) {
        int before = propagation.assigned;
        Domains domains = new Domains(cube.domains());
        if (propagation.assume(domains, literal)) {
            parts.add(
                    new WeightedCube<>(domains, propagation.assigned, weighed(cube.factor(), cube.assigned()), share));
        }
        propagation.assigned = before;
    }

    /** The sum over the models of the cube, whose domains it uses up. */
    @Nullable
    T conquer(WeightedCube<T> cube) {
        propagation.assigned = cube.assigned();
        T value = cachedSum(cube.domains(), 0, cube.share());
        return value == null ? null : values.times(value, cube.factor());
    }

    /** Over the variables that are open in the domains. */
    private @Nullable T cachedSum(Domains domains, int depth, double share) {
        SizeClass size = sizeClasses[propagation.assigned >> SIZE_CLASS_BITS];
        if (!values.dependOnTheRestAlone() || !size.repaysLookup(workPerLookup)) {
            return sum(domains, depth, share);
        }
        propagation.work += workPerLookup;
        long[] key = domains.rest(rows.words);
        int hash = ComponentCache.hash(key);
        T known = values.cache.get(key, hash);
        size.lookedUp(known != null);
        if (known != null) {
            doneShare += share;
            return known;
        }
        T value = sum(domains, depth, share);
        if (value != null) {
            values.cache.put(key, hash, value);
        }
        return value;
    }

    private @Nullable T sum(Domains domains, int depth, double share) {
        int before = propagation.assigned;
        long start = propagation.work;
        propagation.work += WORK_PER_NODE;
        charge();
        if (values.fixAnAnswer(domains)) {
            propagation.work += ModelValues.WORK_PER_ANSWER;
            if (values.isCounted(domains)) {
                doneShare += share;
                return null;
            }
        }
        SizeClass size = sizeClasses[before >> SIZE_CLASS_BITS];
        int literal = lookahead.choose(domains, size.lookaheadWork());
        literal = literal == Lookahead.SOLVED ? values.undecided(domains) : literal;
        T value = null;
        if (literal <= Lookahead.SOLVED) {
            doneShare += share;
            value = literal == Lookahead.SOLVED ? values.ofModel(domains) : null;
        } else {
            double part = share / lookahead.length;
            T first = branch(domains, literal, depth, part);
            T second = branch(domains, literal ^ rows.half, depth, share - part);
            value = first == null ? second : second == null ? first : values.plus(first, second);
        }
        size.finished(propagation.work - start, value == null);
        return value == null ? null : weighed(value, before);
    }

    private @Nullable T branch(Domains domains, int literal, int depth, double share) {
        if (depth == DEEPEST) {
            throw new Stop(Stop.Reason.MEMORY);
        }
        if (depth == stack.size()) {
            stack.add(new Domains(domains));
        }
        Domains below = stack.get(depth);
        below.become(domains);
        int before = propagation.assigned;
        T value = null;
        if (propagation.assume(below, literal)) {
            int implied = propagation.assigned;
            value = cachedSum(below, depth + 1, share);
            propagation.assigned = implied;
            value = value == null ? null : weighed(value, before);
        } else {
            doneShare += share;
        }
        propagation.assigned = before;
        return value;
    }

    /** Times the weights of what has been assigned from a place in the trail on. */
    private T weighed(T value, int from) {
        if (!values.isWeighted()) {
            return value;
        }
        propagation.work += (long) ModelValues.WORK_PER_WEIGHT * (propagation.assigned - from);
        return values.weighed(value, propagation.trail, from, propagation.assigned);
    }

    private void charge() {
        if (propagation.work - charged >= WORK_PER_CHARGE) {
            pace.add(propagation.work - charged, doneShare);
            doneShare = 0;
            if (values.bytes() > budget.memory() / 2) {
                throw new Stop(Stop.Reason.MEMORY);
            }
            budget.charge(propagation.work - charged);
            charged = propagation.work;
        }
    }
}
