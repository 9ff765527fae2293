package io.github.w2bgp.service.routes;

import static io.github.w2bgp.service.routes.Routes.STUDY;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Importance;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.Posterior;
import io.github.w2bgp.report.section.Sections;
import io.github.w2bgp.report.study.StudyReport;
import io.github.w2bgp.service.folder.StudyFolder;
import io.github.w2bgp.service.http.Answer;
import io.github.w2bgp.service.http.Call;
import io.github.w2bgp.service.http.Fault;
import io.github.w2bgp.service.http.FaultException;
import io.github.w2bgp.service.http.Limits;
import io.github.w2bgp.service.http.Members;
import io.github.w2bgp.service.http.Route;
import io.github.w2bgp.study.definition.Definition;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Asks the model. Each works on a snapshot, so that a long fit holds up no edit of the study. */
record ModelRoutes(StudyFolder folder) {
    private record Snapshot(Definition definition, Optimizer optimizer) {
        Posterior posterior(Optional<String> outcome) {
            return outcome.map(optimizer::posterior)
                    .orElseGet(optimizer::posterior)
                    .orElseThrow(() -> new FaultException(
                            Fault.NO_MODEL,
                            "the study has no " + outcome.orElse("result")
                                    + " on its ground truth yet, and so no model"));
        }
    }

    List<Route> all() {
        return List.of(
                Route.of("POST", STUDY + "/predict", this::predict).asHeavy(),
                Route.of("GET", STUDY + "/importance", this::importance)
                        .withQuery("outcome")
                        .asHeavy(),
                Route.of("GET", STUDY + "/charts", this::charts).asHeavy(),
                Route.of("GET", STUDY + "/report", this::report).asHeavy());
    }

    private Answer predict(Call call) {
        Members body = call.json("points", "outcome");
        List<Members> given = body.objects("points", Limits.PREDICTED_POINTS);
        Snapshot snapshot = snapshot(call);
        List<Point> points =
                given.stream().map(values -> point(snapshot.definition, values)).toList();
        List<Gaussian> predictions = snapshot.posterior(body.text("outcome")).predict(points);
        return Answer.json(Streams.zip(
                        points.stream(),
                        predictions.stream(),
                        (point, prediction) -> ImmutableMap.of(
                                "parameters", snapshot.definition.space().typed(point),
                                "mean", prediction.mean(),
                                "deviation", prediction.deviation()))
                .toList());
    }

    private static Point point(Definition definition, Members values) {
        try {
            return TrialRoutes.point(definition, values);
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException(values.where() + ": " + wrong.getMessage(), wrong);
        }
    }

    private Answer importance(Call call) {
        return Answer.json(snapshot(call).posterior(call.query("outcome")).importance().stream()
                .map(ModelRoutes::fields)
                .toList());
    }

    private static Map<String, Object> fields(Importance importance) {
        return ImmutableMap.of(
                "parameter", importance.parameter(),
                "share", importance.share(),
                "total_effect", importance.totalEffect());
    }

    private Answer charts(Call call) {
        return Answer.text("text/html", Sections.html(snapshot(call).optimizer));
    }

    private Answer report(Call call) {
        String name = call.variable("name");
        Snapshot snapshot = snapshot(call);
        StudyReport report =
                StudyReport.of(snapshot.optimizer).withTitle(name).withObjective(snapshot.definition.objective());
        return Answer.text("text/html", report.html()).asAttachment(name + ".html");
    }

    private Snapshot snapshot(Call call) {
        return folder.use(
                call.variable("name"),
                open -> new Snapshot(open.study().definition(), open.study().snapshot()));
    }
}
