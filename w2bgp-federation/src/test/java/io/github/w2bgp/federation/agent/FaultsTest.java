package io.github.w2bgp.federation.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.federation.coordinator.Tokens;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class FaultsTest {
    @RegisterExtension
    final Lab lab = new Lab();

    private static String lure(double[] points) {
        return FakePeer.predicting(points, x -> -1e300 * (1 - Math.abs(x - 0.2)), 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"precision", "self-confident", "equal", "evidence"})
    void aPeerLostInMidSearchLeavesNoTrace(String schema) {
        lab.expert(lab.builder("b"));
        Agent novice = lab.novice(lab.builder("a"), Lab.study().weights(schema));
        double without = Lab.next(novice);

        FakePeer quitter = new FakePeer(lab.wire("c"), (question, points) -> {
            if (question == 1) {
                lab.wire("c").post("/v1/leave", "{}");
            }
            return lure(points);
        });
        assertThat(Lab.next(novice)).isEqualTo(without);
        assertThat(quitter.questions).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "infinite", "negative", "short", "text"})
    void anInvalidAnswerIsDroppedAndReported(String flaw) {
        Agent novice = lab.novice(lab.builder("a"), Lab.study());
        double alone = Lab.next(novice);
        new FakePeer(lab.wire("b"), (question, points) -> switch (flaw) {
            case "NaN" -> FakePeer.predicting(points, x -> Double.NaN, 1);
            case "infinite" -> FakePeer.predicting(points, x -> 0, Double.POSITIVE_INFINITY);
            case "negative" -> FakePeer.predicting(points, x -> 0, -1);
            case "short" -> FakePeer.predicting(Arrays.copyOf(points, points.length - 1), x -> 0, 1);
            default -> "\"mean\": [null], \"deviation\": \"small\"";
        });
        assertThat(Lab.next(novice)).isEqualTo(alone);
        assertThat(lab.log.text()).contains("b sent an invalid answer, which was dropped");
    }

    @Test
    void aSlowPeerIsLeftBehind() {
        Agent novice = lab.novice(lab.builder("a").peerTimeout(Duration.ofMillis(500)), Lab.study());
        double alone = Lab.next(novice);
        new FakePeer(lab.wire("b"), (question, points) -> null);
        // On a busy machine the coordinator may be the slow one at first.
        do {
            assertThat(Lab.next(novice)).isEqualTo(alone);
        } while (!lab.log.text().contains("b did not answer in time"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"precision", "equal", "evidence"})
    void aLiarsWeightIsBounded(String schema) {
        new FakePeer(lab.wire("b"), (question, points) -> lure(points));
        DoubleSummaryStatistics weight = new DoubleSummaryStatistics();
        SurrogateCombiner watching = new SurrogateCombiner() {
            @Override
            public String name() {
                return "watching";
            }

            @Override
            public String description() {
                return "the barycenter, watched";
            }

            @Override
            public Gaussian combine(List<Gaussian> predictions, double[] weights) {
                if (predictions.size() == 2) {
                    weight.accept(weights[1]);
                }
                return Wasserstein.barycenter(predictions, weights);
            }
        };
        Lab.next(lab.novice(
                lab.builder("a").peerWeight(0.4),
                Lab.study().kernel("matern52").weights(schema).combiner(watching)));
        assertThat(weight.getMax()).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void aLiarSitsOutEverLonger() {
        FakePeer liar = new FakePeer(lab.wire("b"), (question, points) -> lure(points));
        Optimizer optimizer = lab.novice(lab.builder("a"), Lab.study()).optimizer();
        List<Integer> heeded = new ArrayList<>();
        for (int i = 1; i <= 10; i++) {
            liar.questions.clear();
            Trial trial = optimizer.ask();
            optimizer.tell(trial, Lab.objective(trial.real("x")));
            if (!liar.questions.isEmpty()) {
                heeded.add(i);
            }
        }
        assertThat(heeded).containsExactly(1, 4, 9);
        assertThat(lab.log.text()).contains("b was confidently wrong about trial 5");
    }

    @Test
    void worksAloneWhileTheCoordinatorIsDownAndReturnsAfterItsRestart() throws InterruptedException {
        Agent novice = lab.novice(lab.builder("a").peerTimeout(Duration.ofSeconds(1)), Lab.study());
        double alone = Lab.next(novice);
        lab.expert(lab.builder("b"));

        lab.stopCoordinator();
        assertThat(Lab.next(novice)).isEqualTo(alone);
        assertThat(lab.log.text()).contains("cannot reach the coordinator", "working alone");

        lab.startCoordinator(Lab.TOKENS);
        while (Math.abs(Lab.next(novice) - Lab.WELL) > 0.05) {
            Thread.sleep(100);
        }
        assertThat(lab.log.text()).contains("reached the coordinator");
    }

    @Test
    void startsAloneIfThereIsNoCoordinatorYet() {
        lab.stopCoordinator();
        Agent novice = lab.novice(lab.builder("a").peerTimeout(Duration.ofMillis(100)), Lab.study());
        assertThat(Lab.next(novice)).isBetween(0.0, 1.0);
        assertThat(lab.log.text()).contains("working alone");
    }

    @Test
    void anAgentThatOnlyAsksStopsWaitingOnceItIsRefused() {
        Agent novice = lab.novice(lab.builder("a").answering(false), Lab.study());
        lab.stopCoordinator();
        lab.startCoordinator(Tokens.of(Map.of("b", "token-b")));
        assertThatThrownBy(novice.optimizer()::ask).hasCauseInstanceOf(RefusedException.class);
        assertThatThrownBy(novice::await).isInstanceOf(RefusedException.class);
    }

    @Test
    void aTokenThatARestartRevokesIsAnError() {
        Agent novice = lab.novice(lab.builder("a"), Lab.study());
        lab.stopCoordinator();
        lab.startCoordinator(Tokens.of(Map.of("b", "token-b")));
        assertThatThrownBy(novice::await).isInstanceOf(RefusedException.class);
        assertThatThrownBy(novice.optimizer()::ask).hasCauseInstanceOf(RefusedException.class);
    }
}
