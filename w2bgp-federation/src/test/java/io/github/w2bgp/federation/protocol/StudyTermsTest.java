package io.github.w2bgp.federation.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.space.Candidates;
import io.github.w2bgp.api.space.Condition;
import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Goal;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class StudyTermsTest {
    private static SearchSpace.Builder base() {
        return SearchSpace.builder().real("x", 0, 1).values("p", 1, 2);
    }

    private static List<String> differences(SearchSpace.Builder own, Goal goal) {
        StudyTerms sent = Join.read(Fields.parse(new Join(StudyTerms.of(own.build(), goal), true).toJson()))
                .terms();
        return sent.differences(StudyTerms.of(base().build(), Goal.MINIMIZE));
    }

    @Test
    void theSameStudyHasNoDifferences() {
        assertThat(differences(SearchSpace.builder().real("x", -0.0, 1).values("p", 2, 1), Goal.MINIMIZE))
                .isEmpty();
    }

    private static boolean agree(SearchSpace.Builder first, SearchSpace.Builder second) {
        return StudyTerms.of(first.build(), Goal.MINIMIZE)
                .differences(StudyTerms.of(second.build(), Goal.MINIMIZE))
                .isEmpty();
    }

    private static Candidates rows(double... xs) {
        return Candidates.of(DoubleStream.of(xs)
                .mapToObj(x -> Point.of(Map.of("x", x, "p", 1)))
                .toList());
    }

    @Test
    void orderSpacingAndEachPartysOwnHistoryDoNotCount() {
        assertThat(agree(base().when("x", Condition.is("p", 1, 2)), base().when("x", Condition.is("p", 2, 1))))
                .isTrue();
        assertThat(agree(base().constraint("x * p <= 1 or  not x > 0"), base().constraint("x*p<=1 or not x>0")))
                .isTrue();
        assertThat(agree(base().candidates(rows(0.1, 0.2)), base().candidates(rows(0.2, 0.1, 0.2))))
                .isTrue();
        assertThat(agree(base().first(Map.of("x", 0.5)).before("p", 1), base())).isTrue();
    }

    @Test
    void theValuesOfNewFeaturesCount() {
        assertThat(agree(base().when("x", Condition.atLeast("p", 2)), base().when("x", Condition.atMost("p", 2))))
                .isFalse();
        assertThat(agree(base().fixed("p", 1), base().fixed("p", 2))).isFalse();
        assertThat(agree(base().candidates(rows(0.1, 0.2)), base().candidates(rows(0.1, 0.3))))
                .isFalse();
        assertThat(agree(
                        base().choice("c", "a b", "ab", "a  b").constraint("c != 'a b'"),
                        base().choice("c", "a b", "ab", "a  b").constraint("c != 'a  b'")))
                .isFalse();
    }

    @Test
    void namesTheGoal() {
        assertThat(differences(base(), Goal.MAXIMIZE))
                .containsExactly("the goal is maximize in this study and minimize in the federation");
    }

    @Test
    void namesEachParameterThatDiffers() {
        assertThat(differences(SearchSpace.builder().integer("x", 0, 1).choice("c", "a", "b"), Goal.MINIMIZE))
                .satisfiesExactly(
                        x -> assertThat(x).containsSubsequence("'x'", "\"step\":1", "in this study"),
                        c -> assertThat(c).containsSubsequence("'c'", "[\"a\",\"b\"]", "missing in the federation"),
                        p -> assertThat(p).startsWith("parameter 'p' is missing in this study"));
    }

    @Test
    void namesTheOrder() {
        assertThat(differences(SearchSpace.builder().values("p", 1, 2).real("x", 0, 1), Goal.MINIMIZE))
                .containsExactly("the order of the parameters is [p, x] in this study and [x, p] in the federation");
    }

    @Test
    void namesAConstraint() {
        Constraint constraint = new Constraint(Map.of("x", 1.0), Constraint.Relation.AT_MOST, 0.5);
        assertThat(differences(base().constraint(constraint), Goal.MINIMIZE))
                .singleElement()
                .asString()
                .containsSubsequence("constraint", "0.5", "at-most", "missing in the federation");
    }

    @Test
    void namesATableOfCandidatesAsOne() {
        assertThat(differences(base().candidates(rows(0.1, 0.2)), Goal.MINIMIZE))
                .singleElement()
                .asString()
                .startsWith("the table of candidates ");
    }
}
