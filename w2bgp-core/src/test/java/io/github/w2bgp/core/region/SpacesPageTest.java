package io.github.w2bgp.core.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples in the tables of docs/spaces.md. */
class SpacesPageTest {
    static Stream<Arguments> readings() throws IOException {
        return rowsUnder("| You write | It is read as |");
    }

    static Stream<Arguments> errors() throws IOException {
        return rowsUnder("| You write | The error says |");
    }

    static Stream<Arguments> general() throws IOException {
        return rowsUnder("| Beyond linear | Such as |");
    }

    @ParameterizedTest
    @MethodSource("general")
    void eachExampleBeyondLinearRulesOutSomePoints(List<String> syntax, List<String> texts) {
        SearchSpace free = region(List.of()).space();
        List<Point> points = Region.of(free).sample(200, new SplittableRandom(1)).stream()
                .map(free::decode)
                .toList();
        for (String text : texts) {
            SearchSpace space = region(List.of(text)).space();
            assertThat(space.generalConstraints()).singleElement().hasToString(text);
            assertThat(points).as(text).anyMatch(point -> !space.contains(point));
        }
    }

    @ParameterizedTest
    @MethodSource("readings")
    void textIsReadAsThePageSays(List<String> texts, List<String> read) {
        assertThat(region(texts).space().constraints())
                .map(Constraint::toString)
                .isEqualTo(read);
    }

    @ParameterizedTest
    @MethodSource("errors")
    void errorsSayWhatThePageSays(List<String> texts, List<String> error) {
        assertThatThrownBy(() -> region(texts)).hasMessageContaining(error.get(0));
    }

    private static Region region(List<String> texts) {
        SearchSpace.Builder builder = SearchSpace.builder()
                .integer("layers", 1, 8)
                .choice("gas", "air", "argon", "neon")
                .bool("stir");
        List.of("a", "b", "c", "flow rate").forEach(name -> builder.real(name, 0, 1));
        texts.forEach(builder::constraint);
        return Region.of(builder.build());
    }

    private static Stream<Arguments> rowsUnder(String header) throws IOException {
        String page = Files.readString(Path.of(System.getProperty("w2bgp.root"), "docs/spaces.md"));
        return Arrays.stream(page.split("\\R\\R", -1))
                .filter(block -> block.startsWith(header))
                .flatMap(table -> table.lines().skip(2))
                .map(row -> row.split("\\|", -1))
                .map(cells -> Arguments.of(snippets(cells[1]), snippets(cells[2])));
    }

    private static List<String> snippets(String cell) {
        return List.of(cell.strip().replaceAll("^`|`$", "").split("` and `", -1));
    }
}
