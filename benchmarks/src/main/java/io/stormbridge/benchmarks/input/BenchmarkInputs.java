package io.stormbridge.benchmarks.input;

import io.stormbridge.mpq.MpqCodec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Supplies the files that the benchmarks run on. They are real files if a corpus is given, and generated files
 * otherwise.
 */
public interface BenchmarkInputs {
    String CORPUS_PROPERTY = "bench.corpus";
    Path ROOT = Path.of(System.getProperty("stormbridge.root", "."));
    Path BUILD = ROOT.resolve("benchmarks/target");

    /** An archive, and the entries to read from it. */
    record Archive(Path file, List<String> names) {}

    static BenchmarkInputs chosen() {
        String corpus = System.getProperty(CORPUS_PROPERTY, "");
        return corpus.isEmpty() ? new GeneratedInputs() : new CorpusInputs(Path.of(corpus));
    }

    List<Path> maps() throws IOException;

    /** Returns undamaged archives whose content is nearly all packed with one codec. */
    List<Archive> archives(MpqCodec codec) throws IOException;

    /** Returns the replays of an age, {@code legacy} or {@code modern}. */
    List<Path> replays(String age) throws IOException;

    /** Returns every undamaged modern replay, and only one of any that are equal. */
    default List<Path> distinctModernReplays() throws IOException {
        return replays("modern");
    }

    Path mapToDraw();

    /** Returns a folder of extracted game files. */
    Path gameData() throws IOException;
}
