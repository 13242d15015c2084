package org.coppice.route;

/**
 * What a user may decide about routing.
 *
 * @param maxWidth the router sends nothing wider to the tables; a forced engine is not bound by it
 */
public record Settings(Engine engine, int maxWidth, long seed) {
    public static final Settings DEFAULT = new Settings(Engine.AUTO, Integer.MAX_VALUE, 0);

    public Settings withEngine(Engine forced) {
        return new Settings(forced, maxWidth, seed);
    }
}
