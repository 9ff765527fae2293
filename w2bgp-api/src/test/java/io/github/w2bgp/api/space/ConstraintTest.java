package io.github.w2bgp.api.space;

import static io.github.w2bgp.api.space.Constraint.Relation.AT_LEAST;
import static io.github.w2bgp.api.space.Constraint.Relation.AT_MOST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintTest {
    private static final List<Parameter> PARAMETERS = Stream.<Parameter>concat(
                    Stream.of("a", "b", "e", "a-b", "flow rate", "flow", "température", "温度", "2nd", "it's", "T (°C)")
                            .map(name -> new RealParameter(name, 0, 1, false)),
                    Stream.of(new ChoiceParameter("solvent", List.of("water", "ethanol"))))
            .toList();

    @Test
    void collectsTermsFromBothSides() {
        assertThat(parse("a + 10*b - 5 <= 120 - a"))
                .containsExactly(new Constraint(Map.of("a", 2.0, "b", 10.0), AT_MOST, 125));
    }

    @Test
    void readsAChainAsOneConstraintForEachComparison() {
        Map<String, Double> sum = Map.of("a", 1.0, "b", 1.0);
        assertThat(parse("0 <= a + b <= 1"))
                .containsExactly(new Constraint(sum, AT_LEAST, 0), new Constraint(sum, AT_MOST, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '#', textBlock = """
            b+10*a<=120                  | b + 10*a <= 120
            2 a + 3b + b*2 >= 1          | 2*a + 5*b >= 1
            a/2 + 1/4 b = 1              | 0.5*a + 0.25*b == 1
            2(a - (b - 1)) == 0          | 2*a - 2*b == -2
            -a - -b <= +1e-9             | -a + b <= 1e-9
            a + 0.1 <= 0.3               | a <= 0.2
            2e + 2e1 <= 0                | 2*e <= -20
            a <= b                       | a - b <= 0
            a + b - b ≤ 2 × 3 − 1        | a <= 5
            a-b + a - b >= 0             | 'a-b' + a - b >= 0
            flow rate + 2 flow <= 1      | 'flow rate' + 2*flow <= 1
            température ≥ 3温度          | température - 3*温度 >= 0
            2nd + 2*2nd <= 2             | 3*'2nd' <= 2
            it's + 2 T (°C) <= 1         | 'it''s' + 2*'T (°C)' <= 1
            "a"-`b` <= 1                 | a - b <= 1
            """)
    void readsWhatPeopleWriteAndPrintsItSoThatItReadsBack(String text, String printed) {
        assertThat(parse(text)).singleElement().hasToString(printed);
        assertThat(parse(printed)).isEqualTo(parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '#', textBlock = """
            a*b <= 1           | 2  | a product of parameters is not linear
            a/b <= 1           | 2  | as a <= 2*b
            a^2 <= 1           | 2  | a power is not linear
            a**2 <= 1          | 2  | a power is not linear
            sqrt(a) <= 1       | 1  | a function is not linear
            a/(1-1) <= 1       | 2  | divides by 0
            a + solvent <= 1   | 5  | 'solvent' has choices
            a + ab <= 1        | 5  | there is no parameter 'ab'; use one of: a, b, e
            a < 1              | 3  | use <=, >= or ==
            a => 1             | 3  | use <=, >= or ==
            a + b              | 6  | the text ends; expected +, -, <=
            a b <= 1           | 3  | found 'b'
            a <= 1 000         | 8  | found '000'
            a <= 0,5           | 7  | write decimals with a point
            (a + b <= 1        | 12 | expected +, - or )
            a <=               | 5  | expected a number
            'a <= 1            | 1  | never closed
            a - a <= 1         | 7  | no parameter is left
            a <= 1e999         | 6  | too large
            1e300*1e300*a <= 1 | 15 | too large or too small
            """)
    void saysWhereAndWhatIsWrong(String text, int position, String problem) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(text, "at character " + position + ":", problem);
    }

    @Test
    void refusesTextBeyondTheLimitsInAShortMessage() {
        assertThatThrownBy(() -> parse("(".repeat(20_000) + "a <= 1")).hasMessageContaining("at most 50 levels");
        assertThatThrownBy(() -> parse("a + ".repeat(20_000) + "a <= 1"))
                .hasMessageContaining("at most 50000")
                .message()
                .hasSizeLessThan(300);
        assertThat(parse("-".repeat(20_000) + "a <= 1")).singleElement().hasToString("a <= 1");
    }

    @Test
    void aSpaceRefusesConstraintsOnWhatIsNotANumber() {
        Constraint onChoice = new Constraint(Map.of("solvent", 1.0), AT_MOST, 1);
        assertThatThrownBy(() -> SearchSpace.builder()
                        .choice("solvent", "water")
                        .constraint(onChoice)
                        .build())
                .hasMessageContainingAll("solvent <= 1", "not a numeric parameter");
    }

    @Test
    void holdsUpToRounding() {
        Constraint constraint = parse("a + b == 0.3").get(0);
        assertThat(constraint.holds(Point.of(Map.of("a", 0.1, "b", 0.2)))).isTrue();
        assertThat(constraint.holds(Point.of(Map.of("a", 0.1, "b", 0.20001)))).isFalse();
    }

    @Property(tries = 2000, seed = "1")
    void anyTextGivesAClearErrorOrConstraintsThatReadBack(@ForAll("texts") String text) {
        List<Constraint> constraints;
        try {
            constraints = parse(text);
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageStartingWith("constraint \"").hasMessageContaining("at character");
            return;
        }
        assertThat(constraints)
                .isNotEmpty()
                .allSatisfy(
                        constraint -> assertThat(parse(constraint.toString())).containsExactly(constraint));
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> operand =
                Arbitraries.of("a", "b", "a-b", "flow rate", "2nd", "it's", "0", "3", ".7", "1e308", "1e-320", "(a+1)");
        Arbitrary<String> operator = Arbitraries.of("+", " - ", "*", "/", " ", "<=", ">=", "==");
        Arbitrary<String> noise = Arbitraries.oneOf(
                Arbitraries.of("(", ")", "'", "\"", "e", ".", "^", "solvent"),
                Arbitraries.strings().ofMaxLength(2));
        Arbitrary<String> link = Combinators.combine(operator, operand).as(String::concat);
        return Combinators.combine(
                        operand,
                        Arbitraries.oneOf(link, link, link, link, noise).list().ofMaxSize(6))
                .as((first, rest) -> first + String.join("", rest));
    }

    private static List<Constraint> parse(String text) {
        return Constraint.parse(text, PARAMETERS);
    }
}
