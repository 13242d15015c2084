package org.coppice.engine;

import org.coppice.core.storage.TableStore;
import org.coppice.engine.conflict.ConflictSettings;
import org.jspecify.annotations.Nullable;

/**
 * What a user may decide about routing.
 *
 * @param maxWidth the router sends nothing wider to the tables; a forced engine is not bound by it
 * @param guide a decomposition of the input to start from, if the user has one
 * @param tablesOnly whether the router throws {@link TooWide} in place of turning to another engine
 * @param shelf where long evaluations keep their live tables, if the user wants a checkpoint
 */
public record Settings(
        Engine engine,
        int maxWidth,
        long seed,
        @Nullable GivenDecomposition guide,
        boolean tablesOnly,
        @Nullable TableStore shelf,
        ConflictSettings conflict) {
    public static final Settings DEFAULT = new Settings(Engine.AUTO, Integer.MAX_VALUE, 0);

    public Settings(Engine engine, int maxWidth, long seed) {
        this(engine, maxWidth, seed, null, false);
    }

    public Settings(Engine engine, int maxWidth, long seed, @Nullable GivenDecomposition guide, boolean tablesOnly) {
        this(engine, maxWidth, seed, guide, tablesOnly, null, ConflictSettings.DEFAULT);
    }

    /** Whether the user lets tables be so wide. */
    boolean allowsTables(int width) {
        return width <= maxWidth || engine == Engine.DP;
    }

    public Settings withGuide(GivenDecomposition start) {
        return new Settings(engine, maxWidth, seed, start, tablesOnly, shelf, conflict);
    }

    public Settings withShelf(TableStore kept) {
        return new Settings(engine, maxWidth, seed, guide, tablesOnly, kept, conflict);
    }

    public Settings withEngine(Engine forced) {
        return new Settings(forced, maxWidth, seed, guide, tablesOnly, shelf, conflict);
    }

    public Settings withConflict(ConflictSettings chosen) {
        return new Settings(engine, maxWidth, seed, guide, tablesOnly, shelf, chosen);
    }
}
