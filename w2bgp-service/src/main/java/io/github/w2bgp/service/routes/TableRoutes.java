package io.github.w2bgp.service.routes;

import static io.github.w2bgp.service.routes.Routes.STUDY;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.service.folder.StudyFolder;
import io.github.w2bgp.service.http.Answer;
import io.github.w2bgp.service.http.Call;
import io.github.w2bgp.service.http.Route;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.table.TableWriter;
import java.util.List;
import java.util.Map;

/** Sends and takes tables. */
record TableRoutes(StudyFolder folder) {
    List<Route> all() {
        return List.of(
                Route.of("GET", STUDY + "/table", this::download).withQuery("state"),
                Route.of("PUT", "/api/tables/{file}", this::store).asHeavy());
    }

    private Answer download(Call call) {
        String name = call.variable("name");
        boolean toFillIn = call.query("state").filter("pending"::equals).isPresent();
        String table = folder.use(name, open -> {
            Definition definition = open.study().definition();
            List<Trial> trials = TrialRoutes.selected(open.study(), call);
            return toFillIn ? TableWriter.worksheet(definition, trials) : TableWriter.listing(definition, trials, true);
        });
        return Answer.text("text/csv", table).asAttachment(name + (toFillIn ? "-next" : "-trials") + ".csv");
    }

    private Answer store(Call call) {
        folder.storeTable(call.variable("file"), call.table());
        return Answer.json(Map.of("file", call.variable("file")));
    }
}
