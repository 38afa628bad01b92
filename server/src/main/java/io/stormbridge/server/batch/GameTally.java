package io.stormbridge.server.batch;

/** Counts different games and their duplicates. A game's key has the form of an input's id, so the same set holds it. */
final class GameTally {
    private final InputIdSet keys = new InputIdSet();
    private long games;
    private long duplicates;
    private long withoutKey;

    /** Counts a replay. Throws IllegalArgumentException if the key is not 32 hexadecimal digits. */
    void add(String gameKey) {
        if (keys.add(InputId.parse(gameKey))) {
            games++;
        } else {
            duplicates++;
        }
    }

    void addWithoutKey() {
        withoutKey++;
    }

    DuplicateCount count() {
        return new DuplicateCount(games, duplicates, withoutKey);
    }
}
