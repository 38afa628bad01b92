package io.stormbridge.repasm;

/** RepASM's name for a game type, and where it takes that type's teams from. */
record LegacyGameType(String name, TeamRule teams) {
    enum TeamRule {
        NONE,
        FORCES,
        ALLIANCES
    }

    static LegacyGameType of(int id) {
        return switch (id) {
            case 2 -> new LegacyGameType("Melee", TeamRule.ALLIANCES);
            case 3 -> new LegacyGameType("Free For All", TeamRule.NONE);
            case 4 -> new LegacyGameType("One vs One", TeamRule.NONE);
            case 5 -> new LegacyGameType("Capture The Flag", TeamRule.NONE);
            case 6 -> new LegacyGameType("Greed", TeamRule.ALLIANCES);
            case 7 -> new LegacyGameType("Slaughter", TeamRule.NONE);
            case 8 -> new LegacyGameType("Sudden Death", TeamRule.ALLIANCES);
            case 10 -> new LegacyGameType("Use Map Settings", TeamRule.NONE);
            case 11 -> new LegacyGameType("Melee", TeamRule.FORCES);
            case 12 -> new LegacyGameType("Team FFA", TeamRule.FORCES);
            case 13 -> new LegacyGameType("Team CTF", TeamRule.FORCES);
            case 15 -> new LegacyGameType("Top vs Bottom", TeamRule.FORCES);
            default -> new LegacyGameType("Unknown", TeamRule.NONE);
        };
    }
}
