package io.stormbridge.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/**
 * The {@code completion} command, which prints a completion script for bash, zsh, fish or PowerShell. The script is for
 * the name that the program was started under, {@code stormbridge} or {@code mpqcli}.
 */
@Command(
        name = CompletionCommand.NAME,
        description = "Print a completion script for a shell.",
        footer = "In bash: source <(${COMMAND-FULL-NAME} bash)")
public final class CompletionCommand extends StormbridgeCommand {
    public static final String NAME = "completion";

    private static final String ZSH = """
            #compdef PROGRAM
            _PROGRAM() {
              local -A offers=(
            TABLE  )
              local at=PROGRAM word
              for word in ${words[2,CURRENT-1]}; do
                local next="$at $word"
                (( ${+offers[$next]} )) && at=$next
              done
              local -a all=(${=offers[$at]})
              if [[ $PREFIX == -* ]]; then compadd -a all; else compadd -- ${all:#-*} || _files; fi
            }
            if [[ $funcstack[1] == _PROGRAM ]]; then _PROGRAM; else compdef _PROGRAM PROGRAM; fi
            """;
    private static final String FISH = """
            function __PROGRAM_offers
                set -l offers \\
            TABLE
                set -l at 1
                for word in (commandline -opc)[2..-1]
                    set -l next (contains -i -- "$offers[$at] $word" $offers); and set at $next
                end
                set -l all (string split ' ' -- $offers[(math $at + 1)])
                if string match -q -- '-*' (commandline -ct)
                    printf '%s\\n' $all
                else
                    string match -v -- '-*' $all
                end
            end
            complete -c PROGRAM -a '(__PROGRAM_offers)'
            """;
    private static final String POWERSHELL = """
            Register-ArgumentCompleter -Native -CommandName PROGRAM -ScriptBlock {
                param($prefix, $command, $cursor)
                $offers = @{
            TABLE    }
                $at = 'PROGRAM'
                foreach ($word in $command.CommandElements) {
                    if ($word.Extent.EndOffset -lt $cursor -and $offers.ContainsKey("$at $word")) { $at = "$at $word" }
                }
                $offers[$at].Split(' ') | Where-Object { $_.StartsWith($prefix) -and ($prefix -or $_[0] -ne '-') }
            }
            """;

    enum Shell {
        BASH,
        ZSH,
        FISH,
        POWERSHELL
    }

    @Parameters(paramLabel = "SHELL", arity = "0..1", description = "bash (default), zsh, fish or powershell.")
    Shell shell = Shell.BASH;

    @Override
    protected int run(CommandStreams streams) throws IOException {
        CommandSpec program = spec.root();
        String script = switch (shell) {
            case BASH -> AutoComplete.bash(program.name(), program.commandLine());
            case ZSH -> script(ZSH, "    '", "' '", "'\n");
            case FISH -> script(FISH, "        '", "' '", "' \\\n").replace(" \\\n\n", "\n");
            case POWERSHELL -> script(POWERSHELL, "        '", "' = '", "'\n");
        };
        streams.out().write(script.getBytes(UTF_8));
        return OK;
    }

    /** Fills a template's table with a row for each command: its full name, then the words that may follow. */
    private String script(String template, String before, String between, String after) {
        Map<String, List<String>> offers = new LinkedHashMap<>();
        collect(spec.root(), offers);
        StringBuilder table = new StringBuilder();
        offers.forEach((command, words) -> table.append(before + command + between + String.join(" ", words) + after));
        return template.replace("PROGRAM", spec.root().name()).replace("TABLE", table);
    }

    private static void collect(CommandSpec command, Map<String, List<String>> offers) {
        List<String> words = new ArrayList<>(command.subcommands().keySet());
        words.addAll(command.optionsMap().keySet());
        offers.put(command.qualifiedName(), words);
        command.subcommands().values().forEach(child -> collect(child.getCommandSpec(), offers));
    }
}
