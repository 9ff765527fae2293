package io.github.w2bgp.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("w2bgp.root"));

    @TempDir
    Path folder;

    private static List<String> linesOf(String page, String language) throws IOException {
        return found("(?s)```" + language + "\n(.*?)```", Files.readString(ROOT.resolve(page))).stream()
                .flatMap(String::lines)
                .toList();
    }

    @Test
    void theReadmeShowsTheExampleThatItRuns() throws IOException {
        String study = linesOf("README.md", "sh").get(0).split(" ", -1)[2];

        assertThat(Files.readAllLines(ROOT.resolve(study))).containsSubsequence(linesOf("README.md", "yaml"));
    }

    @Test
    void tuningAProgramWorksAsWritten() throws Exception {
        follow("docs/tune.md");

        assertThat(Files.readAllLines(folder.resolve("trials.csv")).stream().filter(row -> row.contains("completed")))
                .hasSize(10);
    }

    @Test
    void aLabCampaignWorksAsWritten() throws Exception {
        follow("docs/lab.md");

        assertThat(Outcome.output("trials", folder.resolve("examples/lab/study.yaml")))
                .contains("8,completed", "9,completed,,7.3,", ",tris,71.5\n10,abandoned");
        assertThat(Outcome.output("status", folder.resolve("enzyme.yaml"))).contains("8 completed", "activity = ");
    }

    private void follow(String page) throws Exception {
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"), 2)) {
            for (Path file :
                    files.filter(path -> !path.toString().endsWith(".db")).toList()) {
                Files.copy(file, folder.resolve(ROOT.relativize(file)));
            }
        }
        for (String line : linesOf(page, "sh")) {
            execute(line);
        }
    }

    private void execute(String line) throws Exception {
        String[] sides = line.split(" > ", 2);
        List<String> words = Arrays.stream(sides[0].split(" "))
                .map(word -> word.matches(".*\\.(yaml|csv|java)")
                        ? folder.resolve(word).toString()
                        : word)
                .toList();
        if (words.get(0).equals("java")) {
            assertThat(new ProcessBuilder(words).start().waitFor()).as(line).isZero();
            return;
        }
        String output = Outcome.output(words.subList(1, words.size()).toArray());
        if (sides.length > 1) {
            Files.writeString(folder.resolve(sides[1]), output);
        }
    }

    @Test
    void theReferenceHasEveryCommandAndTheOptionsOfThoseThatItDescribes() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/commands.md"));
        List<String> commands = found("(?m)^  ([a-z]+) ", Outcome.output("--help"));
        assertThat(commands).contains("run", "bench");
        for (String command : commands) {
            assertThat(page).contains("[`" + command);
            String help = Outcome.output(command, "--help");
            if (page.contains("## " + command + "\n")) {
                assertThat(page).contains(found("(--[a-z-]+)", help));
                assertThat(help).contains("--plugins");
            }
        }
    }

    @Test
    void aNewcomerIsShownTheCommands() {
        assertThat(Outcome.output("help", "--help")).contains("Commands:");
        assertThat(Outcome.output("help", "tell")).startsWith("Usage: w2bgp tell");
        assertThat(Outcome.refusal("optimize", "study.yaml")).contains("unknown command 'optimize'", "run, ask, tell");
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
