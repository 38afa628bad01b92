package io.stormbridge.repasm.internal.replay;

/** RepASM's name for a game type, and whether it takes that type's teams from the forces or from the alliances. */
public record RepAsmGameType(String name, TeamRule teams) {
    enum TeamRule {
        NONE,
        FORCES,
        ALLIANCES
    }

    public static RepAsmGameType of(int id) {
        return switch (id) {
            case 2 -> new RepAsmGameType("Melee", TeamRule.ALLIANCES);
            case 3 -> new RepAsmGameType("Free For All", TeamRule.NONE);
            case 4 -> new RepAsmGameType("One vs One", TeamRule.NONE);
            case 5 -> new RepAsmGameType("Capture The Flag", TeamRule.NONE);
            case 6 -> new RepAsmGameType("Greed", TeamRule.ALLIANCES);
            case 7 -> new RepAsmGameType("Slaughter", TeamRule.NONE);
            case 8 -> new RepAsmGameType("Sudden Death", TeamRule.ALLIANCES);
            case 10 -> new RepAsmGameType("Use Map Settings", TeamRule.NONE);
            case 11 -> new RepAsmGameType("Melee", TeamRule.FORCES);
            case 12 -> new RepAsmGameType("Team FFA", TeamRule.FORCES);
            case 13 -> new RepAsmGameType("Team CTF", TeamRule.FORCES);
            case 15 -> new RepAsmGameType("Top vs Bottom", TeamRule.FORCES);
            default -> new RepAsmGameType("Unknown", TeamRule.NONE);
        };
    }
}
