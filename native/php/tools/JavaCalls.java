import io.stormbridge.repasm.RepAsm;
import io.stormbridge.repasm.RepAsmResult;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The Java side of measure.php: makes the call on each line of its input, and counts successes at an empty line. */
public final class JavaCalls {
    public static void main(String[] unused) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        int successes = 0;
        for (String line; (line = lines.readLine()) != null; ) {
            if (line.isEmpty()) {
                System.out.println(successes);
                successes = 0;
            } else if (call(line.split("\t", -1)).isOk()) {
                successes++;
            }
        }
    }

    private static RepAsmResult<?> call(String[] words) {
        Path first = Path.of(words[1]);
        return switch (words[0]) {
            case "load_replay" -> RepAsm.loadReplay(first);
            case "load_scm" -> RepAsm.loadScm(first);
            case "get_actions" -> RepAsm.getActions(first, words[2], RepAsm.ALL_ACTIONS, 10);
            case "extract_map" -> RepAsm.extractMap(first, Path.of(words[2]));
            case "jpg_from_rep_dim" ->
                RepAsm.jpgFromRepDim(first, Path.of(words[2]), Path.of(words[3]), Integer.parseInt(words[4]));
            default -> throw new IllegalArgumentException(words[0]);
        };
    }
}
