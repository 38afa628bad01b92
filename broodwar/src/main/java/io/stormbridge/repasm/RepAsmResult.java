package io.stormbridge.repasm;

import io.stormbridge.repasm.internal.RepAsmFailure;
import io.stormbridge.repasm.internal.php.PhpShape;
import io.stormbridge.replay.Text;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a RepASM function returns: a value, or the original's error code and text. Immutable.
 *
 * @param <T> the value on success
 */
public final class RepAsmResult<T> {
    private static final String OK = "OK";

    private final int errorCode;
    private final String errorString;
    private final String explanation;
    private final @Nullable T value;

    private RepAsmResult(int errorCode, String errorString, String explanation, @Nullable T value) {
        this.errorCode = errorCode;
        this.errorString = errorString;
        this.explanation = explanation;
        this.value = value;
    }

    static <T> RepAsmResult<T> of(T value) {
        return new RepAsmResult<>(0, OK, OK, value);
    }

    static <T> RepAsmResult<T> failed(RepAsmFailure failure, String file) {
        return new RepAsmResult<>(failure.code(), failure.errorString(), failure.explanation(file), null);
    }

    /** Returns whether there is a value. */
    public boolean isOk() {
        return value != null;
    }

    /**
     * Returns 0 on success; the system's errno if a replay cannot be opened; -5 if a file is no replay; -4 if a
     * replay's header or commands are damaged; -2 for an unknown player; -3 if an extracted map cannot be written;
     * and -1 for anything else.
     */
    public int errorCode() {
        return errorCode;
    }

    /** Returns the original's text for the error, or {@code OK}. */
    public String errorString() {
        return errorString;
    }

    /** Returns one printable line that names the file and the real cause, or {@code OK}. */
    public String explanation() {
        return explanation;
    }

    /**
     * Returns the value.
     *
     * @throws NoSuchElementException if the call failed
     */
    public T value() {
        if (value == null) {
            throw new NoSuchElementException(explanation);
        }
        return value;
    }

    /**
     * Returns the object that the PHP function returns: its properties in order, without the absent ones. Values are
     * {@link Long}, {@link Double}, {@link Boolean}, {@link String}, lists and further such maps. PHP's strings are
     * bytes, so each character of a string stands for one byte, as in ISO 8859-1.
     */
    public Map<String, Object> toPhp() {
        return shape(PhpShape::byteString);
    }

    /** Returns the same as {@link #toPhp()}, but with strings of decoded text, for output that is Unicode. */
    public Map<String, Object> toPhpDecoded() {
        return shape(Text::toString);
    }

    private Map<String, Object> shape(Function<Text, String> strings) {
        PhpShape shape = new PhpShape(strings);
        return value == null ? shape.error(errorCode, errorString) : shape.success(value);
    }

    @Override
    public String toString() {
        return value == null ? "error " + errorCode + ": " + explanation : value.toString();
    }
}
