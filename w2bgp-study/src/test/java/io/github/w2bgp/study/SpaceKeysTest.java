package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.w2bgp.api.space.Condition;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.definition.Definition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of docs/spaces.md in a study file, and the rules for editing them. */
class SpaceKeysTest {
    private static final String START = """
            objective: {goal: minimize}
            parameters:
              gas: {choices: [air, argon]}
              x: {low: 0, high: 1}
            """;
    private static final Trial STORED =
            Trial.pending(1, Point.of(Map.of("gas", "air")).with("x", 0), "", 0);

    @TempDir
    Path folder;

    private Definition read(String text) throws IOException {
        return StudyFile.read(Files.writeString(folder.resolve("study.yaml"), text.replace("~", "\n")))
                .definition();
    }

    @Test
    void theManualsExampleFitsTheSchemaAndIsWhatJavaBuilds() throws IOException {
        String example = Checkout.blocks("spaces.md", "yaml").get(0);

        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(Files.readString(Checkout.ROOT.resolve("docs/study.schema.json")), InputFormat.JSON)
                        .validate(example, InputFormat.YAML))
                .isEmpty();
        assertThat(read(example).space())
                .isEqualTo(SearchSpace.builder()
                        .choice("gas", "air", "argon", "neon")
                        .retired("gas", "neon")
                        .logReal("flow", 0.01, 10)
                        .when("flow", Condition.is("gas", "argon"))
                        .bool("stir")
                        .real("speed", 50, 900)
                        .when("speed", Condition.is("stir", true), Condition.atLeast("load", 4))
                        .before("speed", 300)
                        .real("load", 1, 9)
                        .fixed("load", 5)
                        .real("oven", 100, 200)
                        .perBatch("oven")
                        .constraint("not (gas == 'air' and oven > 150)")
                        .first(Map.of("gas", "argon", "flow", 1))
                        .build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '#', textBlock = """
            #  y: {low: 3, high: 3}#                                  | 5 | with fixed: 3, or list it alone with values: [3]
            #  y: {boolean: true, low: 0}#                            | 5 | cannot stand beside 'boolean'
            #  y: {boolean: true, when: {gaz: air}}#                  | 5 | 'gas'
            #  y: {boolean: true, when: {gas: [ari]}}#                | 5 | list some of: air, argon
            #  y: {boolean: true, when: {gas: {min: 1}}}#             | 5 | list some of: air, argon
            #  y: {boolean: true, when: {x: {min: 2}}}#               | 5 | can never be active
            #  y: {boolean: true, when: {x: [0.5]}}#                  | 5 | give a range with min and max
            #  y: {boolean: true, when: {y: true}}#                   | 5 | cycle, y -> y
            #  y: {boolean: true, when: {z: true}}~  z: {boolean: true, when: {y: true}}#               | 5 | y -> z -> y
            #  y: {boolean: true, when: {gas: air}}~  z: {boolean: true, when: {y: true, gas: argon}}#  | 6 | never be active
            #  y: {low: 0, high: 8, step: 4}~  z: {boolean: true, when: {y: {min: 1, max: 3}}}#         | 6 | never be active
            #  y: {low: 0, high: 1, fixed: 2}#                        | 5 | fixed is 2; allowed: 0 to 1
            #  y: {choices: [a], retired: [b], fixed: b}#             | 5 | which is retired
            #  y: {choices: [a], retired: [a]}#                       | 5 | keep at least one
            #  y: {values: [1, 2], retired: [3]}#                     | 5 | only choices can be retired
            #  y: {choices: [a], before: none}#                       | 5 | list it under retired
            #  y: {values: [1], per: plate}#                          | 5 | batch
            first:~- {x: 0.5}~- {x: 1.5}                              | 7 | the value is 1.5; allowed: 0 to 1
            first:~- {z: 1}                                           | 6 | no such parameter
            constraints: [x^2 < 0.1]~first: [{x: 0.5}]                | 6 | breaks the constraint "x^2 < 0.1"
            #  y: {boolean: true, when: {gas: air}}~first: [{gas: argon, y: no}]#  | 6 | inactive while gas is argon
            #  y: {boolean: true, fixed: true}~first: [{y: false}]#   | 6 | fixed at another
            constraints:~- x < 1~- gas == 'ari'                       | 7 | no such choice
            """)
    void aMistakeGivesItsLineAndARemedy(String added, int line, String problem) {
        assertThatThrownBy(() -> read(START + added)).hasMessageContainingAll("study.yaml:" + line + ":", problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gas: {choices: [argon]}, x: {values: [0]}                   | retired: [air]
            gas: {choices: [air]}                                       | fixed: 0
            gas: {choices: [air]}, x: {low: 1, high: 2, log: true}      | log: false
            gas: {choices: [air]}, x: {values: [0]}, y: {boolean: true} | before
            """)
    void aRefusedEditNamesTheKeyThatMendsIt(String parameters, String key) throws IOException {
        Definition edited = read("objective: {goal: minimize}~parameters: {" + parameters + "}");

        assertThatThrownBy(() -> edited.adopt(STORED)).hasMessageContaining(key);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gas: {choices: [argon], retired: air}, x: {low: 5, high: 6, fixed: 5}                     | {gas=air, x=0}
            gas: {choices: [air]}, x: {choices: [0.0, much]}, y: {boolean: true, before: no}          | {gas=air, x=0.0, y=false}
            gas: {choices: [air, b]}, x: {values: [1], when: {gas: b}}, y: {values: [1], when: {x: 1}} | {gas=air}
            """)
    void anAcceptedEditKeepsTheTrialInItsPlace(String parameters, String point) throws IOException {
        Definition edited = read("objective: {goal: minimize}~parameters: {" + parameters + "}");

        assertThat(edited.adopt(STORED).point()).hasToString(point);
    }

    @Test
    void candidatesAreReadBesideTheFileAndCarryTheirOtherColumns() throws IOException {
        Files.writeString(folder.resolve("library.csv"), "name;x;gas\nfirst;0,25;air\nsame;0,25;air\nfar;7;argon\n");
        SearchSpace space = read(START + "candidates: library.csv").space();

        assertThat(space.candidateCoordinates())
                .map(space::decode)
                .singleElement()
                .satisfies(point -> {
                    assertThat(point).hasToString("{gas=air, x=0.25}");
                    assertThat(space.carried(point)).isEqualTo(Map.of("name", "first"));
                });
        assertThatThrownBy(() -> read(START + "constraints: x > 0.5~candidates: library.csv"))
                .hasMessageContainingAll("study.yaml:6:", "none of the 3 candidates");
        assertThatThrownBy(() -> read(START + "candidates: library.csv~first: {x: 0.3}"))
                .hasMessageContainingAll("study.yaml:6:", "has {x=0.3}");
    }

    @Test
    void aValueForAnInactiveParameterIsRefusedUnlessAChangeMadeItSo() throws IOException {
        Definition study = read(START + "  y: {boolean: true, when: {gas: air}}");
        Point point = study.point(Map.of("gas", "air", "x", "0.5", "y", true));

        assertThat(study.space().typed(point)).isEqualTo(Map.of("gas", "air", "x", 0.5, "y", true));
        assertThat(study.point(point, Map.of("gas", "argon"))).hasToString("{gas=argon, x=0.5}");
        assertThatThrownBy(() -> study.point(Map.of("gas", "argon", "x", 0, "y", true)))
                .hasMessageContaining("active only where gas == 'air'");
    }

    @Test
    void aBooleanThatIsDeclaredFalseIsToldOfFixed() {
        assertThatThrownBy(() -> read(START + "  stir: {boolean: false}"))
                .hasMessageContainingAll(":5:", "fixed: false");
    }
}
