package org.coppice.route;

import org.jspecify.annotations.Nullable;

/**
 * What a user may decide about routing.
 *
 * @param maxWidth the router sends nothing wider to the tables; a forced engine is not bound by it
 * @param guide a decomposition of the input to start from, if the user has one
 */
public record Settings(Engine engine, int maxWidth, long seed, @Nullable Guide guide) {
    public static final Settings DEFAULT = new Settings(Engine.AUTO, Integer.MAX_VALUE, 0);

    public Settings(Engine engine, int maxWidth, long seed) {
        this(engine, maxWidth, seed, null);
    }

    public Settings withGuide(Guide start) {
        return new Settings(engine, maxWidth, seed, start);
    }

    public Settings withEngine(Engine forced) {
        return new Settings(forced, maxWidth, seed, guide);
    }
}
