package io.stormbridge.server.http;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/**
 * Finds the uploaded file in a {@code multipart/form-data} body. The form is parsed in memory, and nothing is written
 * to disk.
 */
final class MultipartForm extends MultiPart.AbstractPartsListener {
    private static final int MAX_PARTS = 64;

    private ByteArrayOutputStream part = new ByteArrayOutputStream();
    private byte[] content = {};
    private String fileName = "";
    private int files;
    private boolean complete;

    private MultipartForm() {}

    static boolean isForm(String contentType) {
        return contentType.toLowerCase(Locale.ROOT).startsWith("multipart/form-data");
    }

    static MultipartForm parse(String contentType, byte[] body) {
        MultipartForm form = new MultipartForm();
        try {
            MultiPart.Parser parser = new MultiPart.Parser(MultiPart.extractBoundary(contentType), form);
            parser.setMaxParts(MAX_PARTS);
            parser.parse(Content.Chunk.from(ByteBuffer.wrap(body), true));
        } catch (RuntimeException e) {
            throw HttpProblem.badRequest("the form's Content-Type has no usable boundary");
        }
        if (!form.complete) {
            throw HttpProblem.badRequest("the form is cut short, malformed, or has over " + MAX_PARTS + " parts");
        }
        if (form.files != 1) {
            throw HttpProblem.badRequest("the form must hold one file, not " + form.files);
        }
        return form;
    }

    byte[] content() {
        return content;
    }

    String fileName() {
        return fileName;
    }

    @Override
    public void onPartContent(Content.Chunk chunk) {
        byte[] bytes = new byte[chunk.remaining()];
        chunk.getByteBuffer().slice().get(bytes);
        part.writeBytes(bytes);
    }

    @Override
    public void onPart(@Nullable String name, @Nullable String givenName, HttpFields headers) {
        if (givenName != null || "file".equals(name)) {
            files++;
            content = part.toByteArray();
            fileName = Objects.requireNonNullElse(givenName, "");
        }
        part = new ByteArrayOutputStream();
    }

    @Override
    public void onComplete() {
        complete = true;
    }
}
