package io.github.w2bgp.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.study.Study;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrialsTest extends ServedFolder {
    private static final String KEY = "Idempotency-Key";

    @Test
    void aCampaignIsSharedWithOtherUsersOfTheFiles() {
        Reply asked = post(STUDY + "/ask", "{'count': 3}").ok();
        Object version = get(STUDY + "/version").at("version");
        assertThat(get(STUDY + "/version").at("version")).isEqualTo(version);

        try (Study other = Study.open(folder.resolve("study.yaml"))) {
            assertThat(asked.at(0, "parameters", "x")).isEqualTo(other.trial(1).real("x"));
            other.tell(other.trial(1), 0.25);
            assertThat(get(STUDY + "/version").at("version")).isNotEqualTo(version);
            post(STUDY + "/trials/2", "{'value': '1,5'}").ok();
            post(STUDY + "/trials/3", "{'state': 'failed', 'reason': '<b>spilt</b>'}")
                    .ok();
            assertThat(other.trial(2).value()).hasValue(1.5);
            assertThat(other.trial(3).reason()).isEqualTo("<b>spilt</b>");
        }

        assertThat(get(STUDY).at("best", "value")).isEqualTo(0.25);
        assertThat(get("/api/studies").at(0, "best", "trial")).isEqualTo(1.0);
        assertThat(get(STUDY + "/trials?state=failed").list())
                .containsExactly(get(STUDY + "/trials/3").object());
    }

    @Test
    void aResultIsChangedOnlyByACorrection() {
        post(STUDY + "/ask", "").ok();
        post(STUDY + "/trials/1", "{'value': 1}").ok();
        post(STUDY + "/trials/1", "{'value': 1}").ok();

        assertThat(post(STUDY + "/trials/1", "{'value': 2}").refused(409, "already_recorded"))
                .contains("replace");
        assertThat(post(STUDY + "/trials/1", "{'value': 2, 'parameters': {'x': 0.5}, 'replace': true}")
                        .object())
                .containsEntry("value", 2.0)
                .containsEntry("parameters", Map.of("x", 0.5));
    }

    @Test
    void aSlipOfTheDecimalPointDrawsAWarning() {
        for (int value : List.of(61, 62, 630)) {
            post(STUDY + "/trials", "{'parameters': {'x': 0.5}, 'value': " + value + "}")
                    .ok();
        }

        assertThat(get(STUDY + "/trials/2/warnings").list()).isEmpty();
        assertThat((String) get(STUDY + "/trials/3/warnings").at(0)).contains("630 is far outside");
    }

    @Test
    void aResultThatIsNoNumberIsAFailure() {
        post(STUDY + "/ask", "").ok();

        assertThat(post(STUDY + "/trials/1", "{'value': NaN}").at("state")).isEqualTo("failed");
    }

    @Test
    void outcomesMayComeOneByOne() {
        create("lab", with("'outcomes': {'cost': {}}")).ok();
        post("/api/studies/lab/ask", "").ok();

        assertThat(post("/api/studies/lab/trials/1", "{'outcomes': {'cost': 3}}")
                        .at("state"))
                .isEqualTo("pending");
        assertThat(post("/api/studies/lab/trials/1", "{'outcomes': {'value': 8, 'value_sem': 1, 'cost': null}}")
                        .object())
                .containsEntry("state", "completed")
                .containsEntry("outcomes", Map.of("value", 8.0, "value_sem", 1.0, "cost", 3.0));
    }

    @Test
    void aBadRequestNamesItsCauseAndRecordsNothing() {
        String before = post(STUDY + "/ask", "").ok().body();
        Map<String, String> tells = Map.of(
                "{}",
                "tells no result",
                "{'valeu': 1}",
                "did you mean 'value'",
                "{'value': 'high'}",
                "must be a number",
                "{'value': 1, 'state': 'failed'}",
                "give one of the two",
                "{'state': 'done'}",
                "allowed: completed, failed, abandoned",
                "{'outcomes': {'yield': 1}}",
                "no outcome 'yield'",
                "{'outcomes': [1]}",
                "expected an object",
                "{'value': 1, 'parameters': {'y': 1}}",
                "no parameter 'y'",
                "{'value': 1",
                "line 1",
                "{'state': 'failed', 'reason': '" + "a".repeat(10_001) + "'}",
                "at most 10000");
        tells.forEach(
                (body, cause) -> assertThat(post(STUDY + "/trials/1", body).refused(400, "invalid"))
                        .contains(cause));
        for (String count : List.of("0", "1.5", "1001", "'2'")) {
            assertThat(post(STUDY + "/ask", "{'count': " + count + "}").refused(400, "invalid"))
                    .contains("1 to 1000");
        }
        assertThat(post(STUDY + "/trials", "{'value': 1}").refused(400, "invalid"))
                .contains("'x'");
        assertThat(post(STUDY + "/trials", "{'value': 1, 'parameters': {'x': 1}, 'source': 's'}")
                        .refused(400, "invalid"))
                .contains("no source");
        assertThat(get(STUDY + "/trials?stat=failed").refused(400, "invalid")).contains("did you mean 'state'");
        get(STUDY + "/trials?state=%ff").refused(400, "invalid");
        post(STUDY + "/trials/2", "{'value': 1}").refused(404, "not_found");
        post(STUDY + "/trials/one", "{'value': 1}").refused(404, "not_found");
        get("/api/study").refused(404, "not_found");
        assertThat(get(STUDY + "/ask").headers()).containsEntry("Allow", "POST");

        assertThat(get(STUDY + "/trials").body())
                .startsWith(before.substring(0, before.lastIndexOf('}')))
                .contains("pending");
        assertThat(get(STUDY).at("trials")).isEqualTo(1.0);
    }

    @Test
    void aFiniteSpaceRunsOut() {
        create("two", "{'objective': {'goal': 'minimize'}, 'parameters': {'c': {'choices': ['a', 'b']}}}")
                .ok();

        assertThat(post("/api/studies/two/ask", "{'count': 5}").list()).hasSize(2);
        post("/api/studies/two/ask", "").refused(409, "exhausted");
    }

    @Test
    void aRepeatGetsTheFirstAnswerAfterARestartToo() {
        String created = create("new", JSON, KEY, "c").ok().body();
        String asked = post(STUDY + "/ask", "{'count': 2}", KEY, "a").ok().body();
        String told = post(STUDY + "/trials/1", "{'value': 1}", KEY, "t").ok().body();
        String added = post(STUDY + "/trials", "{'parameters': {'x': 1}, 'value': 1}", KEY, "n")
                .ok()
                .body();
        post(STUDY + "/trials/1", "{'value': 2, 'replace': true}").ok();
        put("/api/studies/new", with("'budget': 9")).ok();
        restart(builder -> builder);

        assertThat(create("new", JSON, KEY, "c").ok().body()).isEqualTo(created);
        assertThat(post(STUDY + "/ask", "{'count': 2}", KEY, "a").body()).isEqualTo(asked);
        assertThat(post(STUDY + "/trials/1", "{'value': 1}", KEY, "t").body()).isEqualTo(told);
        assertThat(post(STUDY + "/trials", "{'parameters': {'x': 1}, 'value': 1}", KEY, "n")
                        .body())
                .isEqualTo(added);
        assertThat(get(STUDY + "/trials").list())
                .map(trial -> trial.get("value"))
                .containsExactly(2.0, null, 1.0);
        post(STUDY + "/ask", "{'count': 3}", KEY, "a").refused(422, "key_reused");
        post(STUDY + "/trials/2", "{'value': 1}", KEY, "t").refused(422, "key_reused");
        create("new", with("'seed': 1"), KEY, "c").refused(422, "key_reused");
        create("new", JSON, KEY, "other").refused(409, "exists");
        post(STUDY + "/ask", "", KEY, "k".repeat(256)).refused(400, "invalid");
    }

    @Test
    void repeatsThatOverlapTakeEffectOnceWhileTheStudyIsEdited() throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(8);
        try {
            List<Future<Reply>> replies = clients.invokeAll(IntStream.range(0, 24)
                    .<Callable<Reply>>mapToObj(i -> () -> i % 8 == 7
                            ? put(STUDY, with("'budget': " + i))
                            : post(STUDY + "/ask", "", KEY, "key" + i / 8))
                    .toList());
            for (int i = 0; i < replies.size(); i++) {
                assertThat(replies.get(i).get().ok().body())
                        .isEqualTo(replies.get(i % 8 == 7 ? i : i / 8 * 8).get().body());
            }
        } finally {
            clients.shutdown();
        }
        assertThat(get(STUDY + "/trials").list()).hasSize(3);
    }

    @Test
    void theModelAnswersOnceThereAreResults() {
        String points = "{'points': [{'x': 0.6}]}";
        post(STUDY + "/predict", points).refused(409, "no_model");
        for (double x : List.of(0.0, 0.25, 0.5, 0.75, 1.0)) {
            post(STUDY + "/trials", "{'parameters': {'x': " + x + "}, 'value': " + 10 * x + "}")
                    .ok();
        }

        assertThat((Double) post(STUDY + "/predict", points).at(0, "mean")).isCloseTo(6, within(0.5));
        assertThat(post(STUDY + "/predict", "{'points': [{'x': 1}, {}]}").refused(400, "invalid"))
                .startsWith("points[1]");
        assertThat(get(STUDY + "/importance").object(0))
                .containsEntry("parameter", "x")
                .containsEntry("share", 1.0);
        assertThat(get(STUDY + "/charts").ok().body()).contains("<section");
        assertThat(get(STUDY + "/report").ok().headers().get("Content-Disposition"))
                .endsWith("study.html");
    }
}
