package io.stormbridge.server.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.report.internal.PlayerEntryList;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumMap;
import java.util.Map;

/**
 * Appends records to {@code results.jsonl}, and reads that file back when a batch resumes.
 *
 * <p>An input counts as done once its whole line is in the file. There is no separate list of finished inputs, which
 * could disagree with the records after the process is killed.
 */
final class ResultsJournal implements Closeable {
    static final String NAME = "results.jsonl";
    static final int FORMAT_VERSION = 1;

    /** What the summary counts a record as. */
    enum Category {
        REPLAY,
        MAP,
        ARCHIVE,
        ERROR;

        static Category of(boolean failed, boolean replay, boolean archive) {
            if (failed) {
                return ERROR;
            }
            return replay ? REPLAY : archive ? ARCHIVE : MAP;
        }
    }

    private final Path file;
    private final FileChannel channel;
    private final InputIdSet claimed = new InputIdSet();
    private final Map<Category, Long> counts = new EnumMap<>(Category.class);
    private final GameTally games = new GameTally();
    private long earlier;

    private ResultsJournal(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Opens the file for appending, after dropping a line that a kill left unfinished. */
    static ResultsJournal open(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            channel.truncate(endOfLastLine(channel)).position(channel.size());
            ResultsJournal results = new ResultsJournal(file, channel);
            results.recall();
            return results;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    /** Tells whether an input has a record, or is about to get one. */
    boolean has(InputId id) {
        return claimed.contains(id);
    }

    /** Announces an input's record. Returns false if it must not get another. */
    boolean claim(InputId id) {
        return claimed.add(id);
    }

    void append(byte[] line, Category category) throws IOException {
        try {
            for (ByteBuffer rest = ByteBuffer.wrap(line); rest.hasRemaining(); ) {
                channel.write(rest);
            }
        } catch (IOException e) {
            throw new IOException(file + ": " + SafeMessages.cause(e), e);
        }
        counts.merge(category, 1L, Long::sum);
    }

    /** Returns the tally of the games that the file's records describe. */
    GameTally games() {
        return games;
    }

    BatchSummary summary(long pictures, long scenarios) {
        return new BatchSummary(
                counts.getOrDefault(Category.REPLAY, 0L),
                counts.getOrDefault(Category.MAP, 0L),
                counts.getOrDefault(Category.ARCHIVE, 0L),
                counts.getOrDefault(Category.ERROR, 0L),
                earlier,
                pictures,
                scenarios);
    }

    private static long endOfLastLine(FileChannel channel) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(1 << 16);
        for (long end = channel.size(); end > 0; ) {
            long start = Math.max(0, end - block.capacity());
            block.clear().limit((int) (end - start));
            while (block.hasRemaining()) {
                if (channel.read(block, start + block.position()) < 0) {
                    throw new IOException(NAME + ": the file shrank while it was read");
                }
            }
            for (int at = block.limit(); at > 0; at--) {
                if (block.get(at - 1) == '\n') {
                    return start + at;
                }
            }
            end = start;
        }
        return 0;
    }

    private void recall() throws IOException {
        try (JsonParser json = new JsonFactory().createParser(Files.newInputStream(file))) {
            while (json.nextToken() != null) {
                recallRecord(json);
                earlier++;
            }
        } catch (JsonProcessingException | IllegalArgumentException e) {
            throw new IOException(
                    file + ": line " + (earlier + 1) + " is damaged; delete that line, and its input is done again", e);
        }
    }

    private void recallRecord(JsonParser json) throws IOException {
        String id = "";
        boolean failed = false;
        boolean replay = false;
        boolean archive = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            json.nextToken();
            switch (json.currentName()) {
                case "id" -> id = json.getText();
                case "error", "imageError" -> failed = true;
                case "replay" -> {
                    replay = true;
                    recallGame(json);
                }
                case "archive" -> archive = true;
                default -> {}
            }
            json.skipChildren();
        }
        claimed.add(InputId.parse(id));
        counts.merge(Category.of(failed, replay, archive), 1L, Long::sum);
    }

    /** Reads to the end of a record's {@code replay} object. */
    private void recallGame(JsonParser json) throws IOException {
        String key = null;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            json.nextToken();
            if (json.currentName().equals(PlayerEntryList.GAME_KEY_FIELD)) {
                key = json.getValueAsString();
            }
            json.skipChildren();
        }
        if (key == null) {
            games.addWithoutKey();
        } else {
            games.add(key);
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            channel.force(false);
        }
    }
}
