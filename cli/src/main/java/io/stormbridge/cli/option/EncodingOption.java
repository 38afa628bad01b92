package io.stormbridge.cli.option;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.text.CharsetNames;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --encoding} option, which names the character set of the text in maps and replays. */
public final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Converter.class,
            description = "Decode all text as cp949, cp1252, cp1251, gbk, utf8 or the like (default: detect it).")
    @Nullable
    Charset charset;

    /** Returns the options with the chosen encoding, if any. */
    public ReadOptions applyTo(ReadOptions options) {
        return charset == null ? options : options.withEncoding(charset);
    }

    static final class Converter implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return CharsetNames.parse(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
