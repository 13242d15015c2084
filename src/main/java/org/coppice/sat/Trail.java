package org.coppice.sat;

import java.util.Arrays;

/** A partial assignment in levels, with the order and the reasons of its literals. */
public class Trail {
    /** By literal: 1 if true, -1 if false. This and the arrays by variable may be longer than the variables need. */
    byte[] values;

    int[] levels;
    int[] reasons;
    int[] trail;
    int assigned;

    private int variables;
    private int[] levelStarts = new int[16];
    private int level;

    Trail(int variables) {
        this.variables = variables;
        values = new byte[Literals.count(variables)];
        levels = new int[variables + 1];
        reasons = new int[variables + 1];
        trail = new int[variables + 1];
        values[Literals.TRUE] = 1;
        values[Literals.FALSE] = -1;
    }

    public final int variables() {
        return variables;
    }

    public final boolean isTrue(int literal) {
        return values[literal] > 0;
    }

    public final boolean isFalse(int literal) {
        return values[literal] < 0;
    }

    public final boolean isOpen(int literal) {
        return values[literal] == 0;
    }

    public final int level() {
        return level;
    }

    /** The level in which an assigned literal got its value. */
    public final int levelOf(int literal) {
        return levels[literal >> 1];
    }

    /** The length of the trail: the true literals in the order of their assignment. */
    public final int assigned() {
        return assigned;
    }

    public final int trail(int index) {
        return trail[index];
    }

    /** Where a level begins in the trail. */
    public final int start(int ofLevel) {
        return levelStarts[ofLevel];
    }

    /** The literals of each level below the given one, which is at most the next. */
    public final int[][] levelsBelow(int end) {
        int[][] literals = new int[end][];
        Arrays.setAll(
                literals,
                at -> Arrays.copyOfRange(trail, levelStarts[at], at == level ? assigned : levelStarts[at + 1]));
        return literals;
    }

    public final void openLevel() {
        if (++level == levelStarts.length) {
            levelStarts = Arrays.copyOf(levelStarts, 2 * level);
        }
        levelStarts[level] = assigned;
    }

    final void assign(int literal, int reason) {
        values[literal] = 1;
        values[literal ^ 1] = -1;
        levels[literal >> 1] = level;
        reasons[literal >> 1] = reason;
        trail[assigned++] = literal;
    }

    /** Undoes the levels above a lower one. */
    final void cutTo(int toLevel) {
        int start = levelStarts[toLevel + 1];
        for (int i = start; i < assigned; i++) {
            values[trail[i]] = 0;
            values[trail[i] ^ 1] = 0;
        }
        assigned = start;
        level = toLevel;
    }

    int addVariable() {
        if (++variables == levels.length) {
            int room = variables + variables / 2;
            values = Arrays.copyOf(values, Literals.count(room));
            levels = Arrays.copyOf(levels, room + 1);
            reasons = Arrays.copyOf(reasons, room + 1);
            trail = Arrays.copyOf(trail, room + 1);
        }
        return variables;
    }
}
