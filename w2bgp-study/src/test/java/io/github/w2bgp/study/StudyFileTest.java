package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.Goal;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.OptimizerBuilder;
import io.github.w2bgp.core.plugin.PluginCatalog;
import io.github.w2bgp.core.plugin.PluginKind;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
    private static final String SMALLEST = "objective: {goal: minimize}\nparameters:\n  x: {low: 0, high: 1}\n";

    @TempDir
    Path folder;

    private StudyFile read(String text) throws IOException {
        return StudyFile.read(Files.writeString(folder.resolve("s.yaml"), text));
    }

    @Test
    void readsTheReferenceExample() throws IOException {
        StudyFile file = read(Checkout.blocks("study-file.md", "yaml").get(0));
        SearchSpace space = SearchSpace.builder()
                .real("temperature", 20, 90)
                .logReal("rate", 1e-5, 0.1)
                .integer("layers", 1, 8)
                .stepped("dose", 0, 1, 0.05)
                .values("pressure", 1, 2, 5, 10)
                .choice("solvent", "water", "ethanol")
                .constraint("temperature + 10*layers <= 120")
                .build();
        assertThat(file.definition().space()).isEqualTo(space);
        assertThat(file.definition().goal()).isEqualTo(Goal.MAXIMIZE);
        assertThat(file.definition().objective()).isEqualTo("yield");
        assertThat(file.definition().sources()).containsExactly(new Source("fine", 1), new Source("coarse", 0.1));
        assertThat(file.budget()).hasValue(60.0);
        assertThat(file.batch()).isEqualTo(4);
        assertThat(file.seed()).contains(1L);
        assertThat(file.stoppingRules().time()).contains(Duration.ofHours(8));
        assertThat(file.stoppingRules().target()).hasValue(95);
        assertThat(file.stoppingRules().patience()).hasValue(20);
        assertThat(file.earlier()).containsExactly("last-year.csv");
        assertThat(file.defaultStore()).isEqualTo(folder.resolve("s.db"));

        OptimizerBuilder builder = Optimizer.maximize(space);
        file.configure(builder, PluginCatalog.installed());
        Configuration configuration = builder.build().configuration();
        assertThat(configuration.noisy()).isTrue();
        assertThat(configuration.plugins(PluginKind.ACQUISITION))
                .containsExactly(PluginSpec.of("lcb").with("beta", 2.0));
    }

    @Test
    void readsJsonIndentedWithTabs() throws IOException {
        String json =
                "{\n\t\"objective\":{\"goal\":\"minimize\"},\n\t\"parameters\": {\n\t\t\"x\": {\"low\":0,\"high\":1}\n\t}\n}";
        assertThat(read(json).definition()).isEqualTo(read(SMALLEST).definition());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
    void readsWhatWindowsEditorsSave(String encoding) throws IOException {
        String text = (encoding.equals("UTF-8") ? "\uFEFF" : "")
                + SMALLEST.replace("x:", "\u00B5:").replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("s.yaml"), text, Charset.forName(encoding));
        assertThat(StudyFile.read(file).definition().parameterNames()).containsExactly("\u00B5");
    }

    @Test
    void spacesPastedFromAPageReadAsOrdinaryOnesUnlessTheFileWorksWithThem() throws IOException {
        assertThat(read(SMALLEST.replace(' ', '\u00A0')).definition())
                .isEqualTo(read(SMALLEST).definition());
        assertThat(read(SMALLEST + "  c: {choices: [1\u00A0mM, b]}")
                        .definition()
                        .space()
                        .choices("c"))
                .contains("1\u00A0mM");
    }

    @Test
    void readsAStudyThatWasPastedWithItsCodeFence() throws IOException {
        assertThat(read("```yaml\n" + SMALLEST + "```\n").definition())
                .isEqualTo(read(SMALLEST).definition());
    }

    @Test
    void choicesStayAsTheyAreWritten() throws IOException {
        assertThat(read(SMALLEST + "  c: {choices: [no, true, 010, 1.50, null]}")
                        .definition()
                        .space()
                        .parameters())
                .contains(new ChoiceParameter("c", List.of("no", "true", "010", "1.50", "null")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            budgte: 3                          | :4: budgte: unknown key; did you mean 'budget'?
            `  y: {low: 0, hihg: 1}`           | :4: parameters.y.hihg: unknown key; did you mean 'high'?
            `  y: {low:0, high: 1}`            | :4: parameters.y.low:0: unknown key; put a space after the colon
            `  y: {low: 0}`                    | :4: parameters.y: 'high' is missing; add it
            `  y: {low: 2, high: 1}`           | :4: parameters.y: low is 2 and high is 1
            `  y: {low: 0, high: 1, log: true}` | :4: parameters.y: low is 0; a log scale needs it above 0
            `  y: {low: .5, high: 3, integer: true}` | :4: parameters.y.low: found '.5'; expected a whole number
            `  y: {low: 0, high: .inf}`        | :4: parameters.y.high: found '.inf'; expected a finite number
            `  y: {values: [a]}`               | :4: parameters.y.values[0]: found 'a'; expected a number; for names
            `  y: {choices: [a], low: 0}`      | :4: parameters.y.low: cannot stand beside 'choices'
            `  y: [0, 1]`                      | :4: parameters.y: found a list; expected {low: 0, high: 1}
            `  x: {low: 0, high: 2}`           | :4: the key 'x' is also at line 3
            `  state: {low: 0, high: 2}`       | :4: parameters.state: the name 'state' cannot head a column
            `  value: {low: 0, high: 2}`       | :1: objective: a parameter and the objective are both named 'value'
            budget: -1                         | :4: budget: found '-1'; expected a number above 0
            batch: 1.5                         | :4: batch: found '1.5'; expected a whole number from 1 to 10000
            stop: {time: soon}                 | :4: stop.time: 'soon' is not a time
            optimizer: {profile: papre}        | :4: optimizer.profile: the value is 'papre'; did you mean 'paper'?
            constraints:/- x <= 1/- z <= 1     | :6: constraints[1]:
            sources: [{name: a}]               | :4: sources[0]: 'cost' is missing
            sources: [{name: a, cost: 1, command: run it}]  | :4: sources[0].command: found 'run it'; expected a list
            sources: [{name: a, cost: 1, command: [a, {x}]}] | :4: sources[0].command[1]: YAML reads this argument
            sources: [{name: a, cost: 1, command: [a, "{X}"]}] | :4: sources[0].command[1]: {X} is not a parameter; did you mean {x}?
            `  y: {low: 0,5, high: 1}`         | :4: parameters.y.5: unknown key; a comma ends a value
            outcomes: {cost: {gaol: minimize}} | :4: outcomes.cost.gaol: unknown key; did you mean 'goal'?
            outcomes: {ph: {match: 7, goal: minimize}} | :4: outcomes.ph: 'goal' cannot stand beside 'match'
            outcomes: {ph: {min: 8, max: 7}}   | :4: outcomes.ph.max: min is 8 and max is 7
            outcomes: {ph: {reference: 8}}     | :4: outcomes.ph.reference: it has a reference but is no objective
            outcomes: {value: {max: 1}}        | :4: outcomes.value: this is the objective
            outcomes: {ph: {max: }}            | :4: outcomes.ph.max: the value is missing
            outcomes: {x: {}}                  | :4: outcomes.x: a parameter and the outcome are both named 'x'
            outcomes: {c: {pattern: (}}/sources: [{name: a, cost: 1, command: a}] | :4: outcomes.c.pattern: '(' is not a regular
            sources: [{name: a, cost: 1, command: a, folder: runs}] | :4: sources[0].folder: the folder 'runs' would be shared
            sources: [{name: a, cost: 1, command: a, fill: input}]  | :4: sources[0].fill: there is no folder
            sources: [{name: a, cost: 1, command: a, folder: "{trial}", result: ..}] | :4: sources[0].result: the result file '..' is outside
            `  y: {low: 0, high: 1, per: batch}/asynchronous: true` | :5: asynchronous: a run without rounds cannot hold y
            earlier: [a/seed: 1                | :5: not valid YAML
            ---/seed: 1                        | :4: a second document
            """)
    void anErrorGivesTheFileTheLineTheKeyAndTheRemedy(String added, String message) {
        assertThatThrownBy(() -> read(SMALLEST + added.replace('/', '\n')))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(folder.resolve("s.yaml") + message);
    }

    @Test
    void aWrongSettingOfAPluginGivesItsLine() throws IOException {
        StudyFile file = read(SMALLEST + "optimizer:\n  acquisition: {name: lcb, beta: -1}");
        assertThatThrownBy(() ->
                        file.configure(Optimizer.minimize(file.definition().space()), PluginCatalog.installed()))
                .hasMessageContainingAll("s.yaml:5: optimizer.acquisition", "'beta' is -1");
    }

    @Test
    void refusesWhatIsPastTheLimits() {
        String aliases = IntStream.range(1, 12)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));
        String parameters = IntStream.range(0, 1000)
                .mapToObj(i -> "  p" + i + ": {low: 0, high: 1}\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> read("#".repeat(1 << 21))).hasMessageContaining("limit of 1 MiB");
        assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("limit of 20 levels");
        assertThatThrownBy(() -> read(aliases)).hasMessageContaining("limit of 1000000 values");
        assertThatThrownBy(() -> read(SMALLEST + parameters)).hasMessageContaining("at most 1000 parameters");
        assertThatThrownBy(() -> read("# nothing\n")).hasMessageContaining("empty");
    }

    @Property(tries = 800, seed = "1")
    void aDamagedFileIsReadOrRefusedClearly(@ForAll long seed) throws IOException {
        byte[] valid = Checkout.blocks("study-file.md", "yaml")
                .get(0)
                .replaceAll(" *#.*", "")
                .getBytes(StandardCharsets.UTF_8);
        Mutations.assertReadOrRefused(Mutations.of(valid, seed), StudyFile::read);
    }
}
