package io.github.w2bgp.api.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneralConstraintTest {
    private static final Point POINT =
            Point.of(Map.of("a", 0.5, "b", 0, "n", 3, "share", 0.1, "gas", "air", "purge gas", "a", "stir", true));

    private static SearchSpace.Builder space() {
        return SearchSpace.builder()
                .real("a", -1, 1)
                .real("b", -1, 1)
                .integer("n", 0, 9)
                .stepped("share", 0, 1, 0.1)
                .choice("gas", "air", "n-2", "1")
                .retired("gas", "neon")
                .choice("purge gas", "air", "a")
                .bool("stir");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '#', textBlock = """
            -n^2 == -9                           ; true
            2^n^2 == 512                         ; true
            n**-1 < 0.34 && n² >= 9              ; true
            12 / n / 2 == 2                      ; true
            2 n % 4 == 2                         ; true
            share * n <= 0.3                     ; true
            share * n > 0.3                      ; false
            a < 0.5                              ; false
            0 < a < n < 3                        ; false
            a / b >= 1                           ; false
            not a / b >= 1                       ; false
            b == 0 or a / b >= 1                 ; true
            a > 0 or b > 0 and n > 5             ; true
            NOT a > 0 AND n > 5                  ; false
            n > 2 implies b != 0                 ; false
            max(a, b, n) - min(a, b) == abs(-n)  ; true
            cos(2 pi a) < -0.99                  ; true
            nonzero(a, b, n - 3) == 1            ; true
            2 > nonzero(a, b) + nonzero(n)       ; false
            stir + (a > 0) + (b > 0) == 2        ; true
            stir == True and stir == 1 and stir  ; true
            !stir                                ; false
            'air' == gas                         ; true
            "gas" = n-2                          ; false
            gas != 1 and gas != 'neon'           ; true
            gas in ('n-2', air)                  ; true
            purge gas == 'a' and 'a' < 1         ; true
            gas == 'purge gas'                   ; false
            """)
    void meansWhatItSays(String text, boolean holds) {
        assertThat(space().constraint(text).build().contains(POINT)).isEqualTo(holds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '#', textBlock = """
            gas == 'ari'           ; 8  ; use one of: air, n-2, 1, neon
            'ari' == gas           ; 1  ; no such choice
            gas in [air            ; 12 ; expected a comma or ]
            gas < 1                ; 1  ; as in gas == 'air'
            a <= 'air'             ; 6  ; there is no parameter 'air'
            a * b                  ; 6  ; expected +, -, <=
            a and b > 0            ; 3  ; expected +, -, <=
            exec(a) > 0            ; 1  ; no such function
            sqrt(a, b) > 0         ; 1  ; it takes 1
            a * b > log(0)         ; 9  ; must be a finite number
            a > 0 or 1 > 0         ; 12 ; no parameter is left
            """)
    void saysWhereAndWhatIsWrong(String text, int position, String problem) {
        assertThatThrownBy(() -> space().constraint(text))
                .hasMessageContainingAll(text, "at character " + position + ":", problem);
    }

    @Test
    void namesThatLookLikeSyntaxStayNames() {
        SearchSpace.Builder builder = SearchSpace.builder();
        Stream.of("not", "and", "max", "pi", "log(x)", "a^2", "x<y").forEach(name -> builder.real(name, 0, 1));

        assertThat(builder.constraint("not + 2 and - max + pi + log(x) + a^2 + x<y <= 10^2")
                        .build()
                        .constraints())
                .singleElement()
                .hasToString("not + 2*and - max + pi + 'log(x)' + 'a^2' + 'x<y' <= 100");
    }

    @Test
    void longTextIsReadAndDeepTextIsRefused() {
        for (String text : List.of(
                "a * ".repeat(12_000) + "a <= 1", "a > 0 and ".repeat(4000) + "stir", "not ".repeat(12_000) + "stir")) {
            assertThat(space().constraint(text).build().contains(POINT)).isTrue();
        }
        for (String opening : List.of("a^", "abs(", "not (")) {
            assertThatThrownBy(() -> space().constraint(opening.repeat(5000) + "a"))
                    .hasMessageContaining("at most 50 levels");
        }
        assertThatThrownBy(() -> space().constraint("0 <= (".repeat(40) + "a" + ") <= 1".repeat(40)))
                .hasMessageContaining("at most 4 levels");
    }

    @Property(tries = 2000, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void anyTextGivesAClearErrorOrAConstraintThatCanBeUsed(@ForAll("texts") String text) {
        SearchSpace space;
        try {
            space = space().constraint(text).build();
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageStartingWith("constraint \"").hasMessageContaining("at character");
            return;
        }
        for (GeneralConstraint constraint : space.generalConstraints()) {
            assertThat(space().constraint(constraint.toString()).build()).isEqualTo(space);
            assertThat(constraint
                                    .linearize(POINT, Set.of(), new SplittableRandom(0))
                                    .isPresent()
                            || !constraint.holds(POINT))
                    .isTrue();
        }
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> noise = Arbitraries.oneOf(
                Arbitraries.of(
                        ("( ) [ ] , ' \" ` ^ % / ! = < - and or not in implies nonzero( max( sqrt( pi gas air stir"
                                        + " true a n 0 1e308 1e-320")
                                .split(" ", -1)),
                Arbitraries.strings().ofMaxLength(2));
        return Arbitraries.longs()
                .flatMap(seed -> noise.list().ofMaxSize(2).map(tokens -> {
                    SplittableRandom random = new SplittableRandom(seed);
                    StringBuilder text = new StringBuilder(truth(random, 2).text());
                    for (String token : tokens) {
                        int at = random.nextInt(text.length() + 1);
                        text.replace(at, at + random.nextInt(3), token);
                    }
                    return text.toString();
                }));
    }

    @Property(tries = 1000, seed = "1")
    void aRandomFormulaAgreesWithTheSameInJava(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Truth truth = truth(random, 3);
        SearchSpace space = space().constraint(truth.text()).build();
        Point point = space.decode(random.doubles(space.dimension()).toArray());

        assertThat(space.contains(point))
                .as(truth.text())
                .isEqualTo(truth.meaning().test(point));
    }

    private record Truth(String text, Predicate<Point> meaning) {}

    private record Amount(String text, ToDoubleFunction<Point> meaning) {}

    private static Truth truth(SplittableRandom random, int depth) {
        if (depth == 0) {
            Amount amount = amount(random, 2);
            return switch (random.nextInt(4)) {
                case 0 -> new Truth("gas == 'air'", p -> p.choice("gas").equals("air"));
                case 1 -> new Truth("stir", p -> p.bool("stir"));
                case 2 ->
                    new Truth(amount.text() + " < b", p -> amount.meaning().applyAsDouble(p) < p.real("b"));
                default ->
                    new Truth(
                            "b <= " + amount.text(),
                            p -> p.real("b") <= amount.meaning().applyAsDouble(p));
            };
        }
        Truth x = truth(random, random.nextInt(depth));
        Truth y = truth(random, random.nextInt(depth));
        String pair = "(" + x.text() + ") %s (" + y.text() + ")";
        return switch (random.nextInt(5)) {
            case 0 -> new Truth(pair.replace("%s", "and"), x.meaning().and(y.meaning()));
            case 1 -> new Truth(pair.replace("%s", "or"), x.meaning().or(y.meaning()));
            case 2 ->
                new Truth(pair.replace("%s", "implies"), x.meaning().negate().or(y.meaning()));
            case 3 ->
                new Truth(
                        pair.replace("%s", "+") + " == 1",
                        p -> x.meaning().test(p) != y.meaning().test(p));
            default -> new Truth("not (" + x.text() + ")", x.meaning().negate());
        };
    }

    private static Amount amount(SplittableRandom random, int depth) {
        if (depth == 0) {
            String name = List.of("a", "n", "share").get(random.nextInt(3));
            return new Amount(name, p -> p.real(name));
        }
        Amount x = amount(random, random.nextInt(depth));
        Amount y = amount(random, random.nextInt(depth));
        ToDoubleFunction<Point> f = x.meaning();
        ToDoubleFunction<Point> g = y.meaning();
        return switch (random.nextInt(4)) {
            case 0 -> new Amount("(" + x.text() + " - " + y.text() + ")", p -> f.applyAsDouble(p) - g.applyAsDouble(p));
            case 1 -> new Amount(x.text() + " * " + y.text(), p -> f.applyAsDouble(p) * g.applyAsDouble(p));
            case 2 -> new Amount("-(" + x.text() + ")^2", p -> -Math.pow(f.applyAsDouble(p), 2));
            default ->
                new Amount(
                        "min(" + x.text() + ", " + y.text() + ")",
                        p -> Math.min(f.applyAsDouble(p), g.applyAsDouble(p)));
        };
    }
}
