package io.stormbridge.server.http;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.internal.Cancellation;
import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One uploaded file, with the request's parameters and the options to read it with. The file's name only labels the
 * answer and is never used as a path.
 */
final class Upload {
    private static final int MAX_NAME_LENGTH = 255;

    private final byte[] content;
    private final String name;
    private final QueryParameters query;
    private final ReadOptions options;

    Upload(byte[] body, String contentType, QueryParameters query, ReadOptions options) {
        MultipartForm form = MultipartForm.isForm(contentType) ? MultipartForm.parse(contentType, body) : null;
        String given = query.text("file").orElse(form == null ? "" : form.fileName());
        this.content = form == null ? body : form.content();
        this.name = given.isEmpty() ? "upload" : given.substring(0, Math.min(given.length(), MAX_NAME_LENGTH));
        this.query = query;
        this.options = query.charset("encoding")
                .map(options::withEncoding)
                .orElse(options)
                .withLabel(name);
    }

    byte[] content() {
        return content;
    }

    String name() {
        return name;
    }

    QueryParameters query() {
        return query;
    }

    ReadOptions options() {
        return options;
    }

    /** Answers with the fields after a first one that names the file, as the command line does. */
    HttpReply answer(Map<String, ? extends @Nullable Object> fields) {
        Map<String, @Nullable Object> line = new LinkedHashMap<>();
        line.put("file", name);
        line.putAll(fields);
        return HttpReply.json(line, new BoundedBuffer());
    }

    /** A few packed kilobytes of commands can stand for gigabytes of JSON. */
    private final class BoundedBuffer extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            Cancellation.check();
            if (length > options.maxUnpackedBytes() - count) {
                throw HttpProblem.badFile(
                        BroodWarException.Reason.LIMIT_EXCEEDED,
                        name + ": the answer is larger than the limit of " + options.maxUnpackedBytes() + " bytes");
            }
            super.write(bytes, offset, length);
        }
    }
}
