package io.github.w2bgp.federation.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.search.Search;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.federation.LoopbackProxy;
import io.github.w2bgp.federation.Wire;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AgentTest {
    @RegisterExtension
    final Lab lab = new Lab();

    @Test
    void learnsFromAPeerThatJoinsLateAndGoesOnWhenItLeaves() {
        Agent novice = lab.novice(lab.builder("a"), Lab.study());
        double alone = Lab.next(novice);
        assertThat(alone).isNotCloseTo(Lab.WELL, within(0.05));

        Agent expert = lab.expert(lab.builder("b"));
        assertThat(Lab.next(novice)).isCloseTo(Lab.WELL, within(0.05));

        expert.close();
        assertThat(Lab.next(novice)).isEqualTo(alone);
    }

    @Test
    void aSurePeerDoesNotDrawAWholeBatchToOnePlace() {
        lab.expert(lab.builder("b"));
        List<Trial> batch =
                lab.novice(lab.builder("a"), Lab.study()).optimizer().ask(4);
        assertThat(batch)
                .filteredOn(trial -> Math.abs(trial.real("x") - Lab.WELL) < 0.02)
                .hasSizeBetween(1, 2);
    }

    @Test
    void peersThatMaximizeShareInTheObjectivesUnits() {
        Agent expert = lab.join(lab.builder("b"), Optimizer.maximize(Lab.SPACE));
        Agent novice = lab.join(lab.builder("a"), Optimizer.maximize(Lab.SPACE));
        IntStream.range(0, 25).forEach(i -> addNegated(expert, i / 24.0));
        DoubleStream.of(0.03, 0.2, 0.37, 0.97).forEach(x -> addNegated(novice, x));
        assertThat(Lab.next(novice)).isCloseTo(Lab.WELL, within(0.05));
    }

    private static void addNegated(Agent agent, double x) {
        agent.optimizer().add(Point.of(Map.of("x", x)), 1000 - 50 * Lab.objective(x));
    }

    @Test
    void aSuggestionTakesAFewQuestionsHoweverManyPeers() {
        FakePeer.Script honest = (question, points) -> FakePeer.predicting(points, Lab::objective, 0.1);
        FakePeer b = new FakePeer(lab.wire("b"), honest);
        FakePeer c = new FakePeer(lab.wire("c"), honest);
        Lab.next(lab.novice(lab.builder("a"), Lab.study()));
        assertThat(b.questions).hasSizeBetween(1, 4).hasSameSizeAs(c.questions);
    }

    @Test
    void moreCandidatesThanFitInOneQuestionTakeSeveral() {
        FakePeer peer =
                new FakePeer(lab.wire("b"), (question, points) -> FakePeer.predicting(points, Lab::objective, 0.01));
        Search grid = (score, options, random) -> {
            List<double[]> points = IntStream.range(0, 6000)
                    .mapToObj(i -> new double[] {(i + 0.5) / 6000})
                    .toList();
            double[] scores = score.at(points);
            return IntStream.range(0, scores.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> scores[i]))
                    .map(points::get);
        };
        Agent novice = lab.novice(
                lab.builder("a").resolution(1e-6),
                Lab.study().module(binder -> binder.bind(Search.class).toInstance(grid)));

        assertThat(Lab.next(novice)).isCloseTo(Lab.WELL, within(0.05));
        assertThat(peer.questions).map(points -> points.length).startsWith(4096, 1904);
    }

    @Test
    void answersWhileItsOwnSuggestionWaits() throws InterruptedException {
        CountDownLatch asked = new CountDownLatch(1);
        new FakePeer(lab.wire("c"), (question, points) -> {
            asked.countDown();
            return null;
        });
        Agent busy = lab.expert(lab.builder("a"));
        CompletableFuture<Trial> waiting = CompletableFuture.supplyAsync(busy.optimizer()::ask);
        asked.await();

        Wire b = lab.wire("b");
        b.post("/v1/join", Wire.JOIN.replace("true", "false"));
        String answer = b.post("/v1/ask", "{\"peers\": [\"a\"], \"points\": [[0.5]], \"timeout\": 30}")
                .body();
        assertThat(answer).contains("\"ok\"");
        assertThat(waiting).isNotDone();
        lab.wire("c").post("/v1/leave", "{}");
        assertThat(waiting.join().id()).isEqualTo(26);
    }

    @Test
    void agentsWithTheSameSettingsStartApart() {
        assertThat(Lab.next(lab.join(lab.builder("a"), Lab.study().seed(1))))
                .isNotEqualTo(Lab.next(lab.join(lab.builder("b"), Lab.study().seed(1))));
    }

    @Test
    void aStoredSeedGivesTheSameStartAgain() {
        Agent first = lab.join(lab.builder("a"), Lab.study().seed(1));
        long stored = first.optimizer().configuration().seed();
        assertThat(Lab.next(lab.join(lab.builder("a"), Lab.study().seed(stored))))
                .isEqualTo(Lab.next(first));
    }

    @Test
    void aDifferentStudyIsRefusedWithTheDifference() {
        lab.expert(lab.builder("a"));
        SearchSpace wider = SearchSpace.builder().real("x", 0, 2).build();
        assertThatThrownBy(() -> lab.builder("b").join(Optimizer.maximize(wider)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("the goal is maximize", "parameter 'x'", "\"high\":2");
    }

    @Test
    void plainHttpGoesThroughTheProxyWithItsCredentials() throws IOException {
        try (LoopbackProxy proxy = new LoopbackProxy(lab.wire("a").coordinator().getPort(), "Basic dTpw")) {
            AgentBuilder builder = Agent.builder(URI.create("http://hub.test"), "token-a")
                    .allowPlainHttp(true)
                    .peerTimeout(Duration.ofSeconds(60));
            builder.environment = Map.of("http_proxy", "u:p@" + proxy.address());
            builder.join(Lab.study()).close();

            assertThat(lab.log.text()).contains("a joined");
            assertThat(proxy.heads.get(0)).startsWith("POST http://hub.test/v1/join ");
        }
    }

    @Test
    void aWrongTokenIsAnError() {
        assertThatThrownBy(() -> lab.builder("stranger").join(Lab.study()))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("the token is missing or unknown")
                .hasMessageNotContaining("stranger");
    }

    @Test
    void badSettingsAreNamed() {
        AgentBuilder builder = lab.builder("a");
        assertThatThrownBy(() -> builder.peerWeight(2)).hasMessage("the peer weight is 2; allowed: 0 to 1");
        assertThatThrownBy(() -> builder.deviationFloor(Double.NaN)).hasMessageContaining("deviation floor is NaN");
        assertThatThrownBy(() -> lab.builder("line\nbreak")).hasMessageNotContaining("break");
        assertThatThrownBy(() -> builder.join(Lab.study().source("fine", 1).source("coarse", 0.1)))
                .hasMessageContaining("2 sources");
    }
}
