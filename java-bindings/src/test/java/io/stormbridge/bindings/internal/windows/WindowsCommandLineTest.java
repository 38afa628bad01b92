package io.stormbridge.bindings.internal.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsCommandLineTest {
    private static List<String> arguments(String typed) {
        return WindowsCommandLine.parse("\"C:\\Program Files\\java.exe\" -Xmx1g -jar \"my app.jar\" " + typed)
                .programArguments("my app.jar ?")
                .orElseThrow();
    }

    @Test
    void quotesJoinWordsAndBackslashesEscapeOnlyQuotes() {
        assertThat(arguments("map \t\"C:\\내 맵\\투혼.scx\"  \"\" -jar"))
                .containsExactly("map", "C:\\내 맵\\투혼.scx", "", "-jar");
        assertThat(arguments("a\\\\b a\\\"b \"c d\\\\\" e\\\\\\\"f \"g\"\"h\" \"open end"))
                .containsExactly("a\\\\b", "a\"b", "c d\\", "e\\\"f", "g\"h", "open end");
    }

    @Test
    void theArgumentsMayFollowAMainClass() {
        assertThat(WindowsCommandLine.parse("java -cp lib app.Main 한").programArguments("app.Main ?"))
                .contains(List.of("한"));
        assertThat(WindowsCommandLine.parse("java @options 한").programArguments("app.Main ?"))
                .isEmpty();
    }

    @Test
    void onlyAPatternOutsideOfQuotesIsExpanded(@TempDir Path folder) throws IOException {
        for (String name : List.of("b.rep", "a.REP", "a.scx")) {
            Files.createFile(folder.resolve(name));
        }
        String quoted = "\"" + folder + "/\"";

        assertThat(arguments(quoted + "*.rep")).containsExactly(folder + "/a.REP", folder + "/b.rep");
        assertThat(arguments(quoted + "?.w3x")).containsExactly(folder + "/?.w3x");
        assertThat(arguments("\"" + folder + "/*.rep\"")).containsExactly(folder + "/*.rep");
    }
}
