package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Goal;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Runner;
import io.github.w2bgp.study.definition.Definition;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoragePageTest {
    private static Trial example(String store) throws InterruptedException {
        var space = SearchSpace.builder().real("x", -5, 10).build();
        try (Study study = Study.builder(Definition.of(space, Goal.MINIMIZE), store)
                .seed(42)
                .open()) {
            Trial trial = study.ask();
            study.tell(trial, simulate(trial.real("x")));

            try (Worker worker = study.worker()) {
                Runner.of(worker).budget(20).batch(4).run(next -> simulate(next.real("x")));
            }
            return study.best().orElseThrow();
        }
    }

    private static double simulate(double x) {
        return (x - 2) * (x - 2);
    }

    @Test
    void thePagesExampleIsThisOneAndFindsTheMinimum(@TempDir Path folder) throws Exception {
        Path source = Path.of("src/test/java", getClass().getName().replace('.', '/') + ".java");
        assertThat(Files.readString(source))
                .containsIgnoringWhitespaces(
                        Checkout.blocks("storage.md", "java").get(0));
        assertThat(example(folder.resolve("study.db").toString()).real("x")).isCloseTo(2, within(0.5));
    }
}
