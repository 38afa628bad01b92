package io.stormbridge.cli;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.cli.support.Terminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Runs the short commands once, so that a background job can archive the classes that they load. */
final class Rehearsal {
    private Rehearsal() {}

    /**
     * Takes the folder of the samples, and {@code full}, or {@code plain} for only the commands that need no parser. It
     * writes files into the working directory.
     */
    public static void main(String[] args) {
        String replay = args[0] + "/sample.rep";
        String map = args[0] + "/sample.scx";
        String[][] commands = {
            {"replay", replay},
            {"replay", replay, "--chat"},
            {"replay", replay, "missing", "--format", "json"},
            {"replay", replay, "--format", "repasm"},
            {"map", map},
            {"map", map, "--format", "json"},
            {"render", replay, "-o", "map.jpg", "--size", "520"},
            {"render", map, "-o", "map.png", "--size", "100"},
            {"mpq", "list", map},
            {"mpq", "list", map, "--detailed", "--all"},
            {"mpq", "info", map},
            {"mpq", "read", "staredit\\scenario.chk", map},
            {"mpq", "manifest", map},
            {"mpq", "extract", map, "-o", "files"},
            {"mpq", "create", "files", "-o", "new.mpq"},
            {"mpq", "list", "new.mpq"},
            {"mpq", "verify", "new.mpq"},
            {"--help"},
        };
        for (String[] command : commands) {
            if (args[1].equals("plain") && Main.plainCommand(List.of(command)) == null) {
                continue;
            }
            CommandStreams streams = new CommandStreams(
                    InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, Terminal.ofProcess());
            Main.run(streams, RawArguments.exact(command));
        }
        System.exit(0);
    }
}
