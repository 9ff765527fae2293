package io.github.w2bgp.federation.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Goal;
import java.util.List;
import java.util.Map;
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
}
