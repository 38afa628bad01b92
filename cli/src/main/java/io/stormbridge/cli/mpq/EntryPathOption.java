package io.stormbridge.cli.mpq;

import picocli.CommandLine.Option;

/** The {@code --path} option of {@code create} and {@code add}, which says where in the archive the files go. */
final class EntryPathOption {
    @Option(
            names = {"-p", "--path"},
            paramLabel = "NAME",
            description = "The name of a single file in the archive, or the folder there for several.")
    String path = "";
}
