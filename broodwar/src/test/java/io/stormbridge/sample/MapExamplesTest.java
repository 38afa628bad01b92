package io.stormbridge.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.Scenario;
import io.stormbridge.chk.trigger.Action;
import io.stormbridge.chk.trigger.Trigger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the programs in {@code examples/java} that edit maps, and runs them on the sample. */
class MapExamplesTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("stormbridge.root"), "examples");

    @TempDir
    Path folder;

    @Test
    void helloWorldGreetsAndChangesTheMarine() throws Exception {
        Scenario map = run("HelloWorld");
        assertThat(map.triggers().get(0).actions()).containsExactly(new Action.DisplayText("Hello, world!", true));
        assertThat(map.unitSettings().get(0).name()).isEqualTo("Super Marine");
        assertThat(map.weaponSettings().get(0).damage()).isEqualTo(20);
    }

    @Test
    void hyperTriggersFollowTheTriggerThatSpawns() throws Exception {
        Scenario map = run("HyperTriggers");
        List<Trigger> triggers = map.triggers();
        assertThat(map.location("Spawn")).isPresent();
        assertThat(triggers).hasSize(5);
        assertThat(triggers.get(4).actions())
                .hasSize(64)
                .startsWith(new Action.Wait(0))
                .endsWith(new Action.PreserveTrigger());
    }

    private Scenario run(String name) throws Exception {
        Path library = Path.of(Scenario.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String source = EXAMPLES.resolve("java/" + name + ".java").toString();
        int exit = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", library.toString(), "-d", folder.toString(), source);
        assertThat(exit).isZero();
        Path output = folder.resolve("out.scx");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Scenario.class.getClassLoader())) {
            String[] arguments = {EXAMPLES.resolve("sample.scx").toString(), output.toString()};
            loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) arguments);
        }
        return Scenario.read(output);
    }
}
