package io.github.w2bgp.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.json.Json;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TablesTest extends ServedFolder {
    @Test
    void theSheetGoesOutAndComesBackAfterAPreview() {
        post(STUDY + "/ask", "{'count': 2}").ok();
        List<String> sheet =
                get(STUDY + "/table?state=pending").ok().body().lines().toList();
        String filled = String.join("\n", sheet.get(0), sheet.get(1) + "0.5", sheet.get(2) + "n.d.");
        assertThat(post(STUDY + "/table?file=mine.csv", filled).refused(400, "invalid"))
                .contains("mine.csv", "row 3", "n.d.");

        Reply preview = post(STUDY + "/table?word=n.d.=failed&dry_run", filled).ok();
        assertThat(preview.list("sheets", 0, "rows"))
                .map(row -> row.get("state"))
                .containsExactly("completed", "failed");
        assertThat(get(STUDY).at("counts", "pending")).isEqualTo(2.0);

        for (int repeat = 0; repeat < 2; repeat++) {
            assertThat(post(STUDY + "/table?word=n.d.=failed", filled, "Idempotency-Key", "k")
                            .at("updated"))
                    .isEqualTo(2.0);
        }
        post(STUDY + "/table?replace", sheet.get(0) + "\n" + sheet.get(2) + "0.25")
                .ok();
        assertThat(get(STUDY + "/trials").list())
                .map(trial -> trial.get("value"))
                .containsExactly(0.5, 0.25);
    }

    @Test
    void theQuerySaysHowToReadATable() {
        byte[] table = "x;výtěžek\n0,5;1,234\n".getBytes(Charset.forName("windows-1250"));

        send("POST", STUDY + "/table?encoding=windows-1250&decimal=,&column=value=v%C3%BDt%C4%9B%C5%BEek", table)
                .ok();

        assertThat(get(STUDY + "/trials/1").at("value")).isEqualTo(1.234);
        for (String query : List.of(
                "encoding=none",
                "decimal=comma",
                "column=x",
                "word=x",
                "add=all&replace",
                "add=true&replace",
                "dry_run=1",
                "percent=x")) {
            assertThat(send("POST", STUDY + "/table?" + query, table).refused(400, "invalid"))
                    .contains(query.split("=", 2)[0]);
        }
    }

    @Test
    void aStudyIsMadeFromATable() {
        String table = "heat\tsolvent\tyield\n20\twater\t5\n35.5\tethanol\t9\n60\twater\t7\n";

        Reply draft = post("/api/drafts?objective=yield&goal=maximize", table).ok();
        create("made", Json.write(draft.at("study"))).ok();
        post("/api/studies/made/table?add=true", table).ok();

        assertThat(draft.at("columns")).isEqualTo(List.of("heat", "solvent", "yield"));
        assertThat(get("/api/studies/made").at("best", "parameters"))
                .isEqualTo(Map.of("heat", 35.5, "solvent", "ethanol"));
    }

    @Test
    void aStoredTableServesAsCandidatesAndIsFollowed() throws IOException {
        for (int repeat = 0; repeat < 2; repeat++) {
            put("/api/tables/library.csv", "label,x\nfirst,0.25\n").ok();
        }
        put("/api/tables/library.csv", "label,x\nother,0.5\n").refused(409, "exists");
        put(STUDY, with("'candidates': 'library.csv'")).ok();

        assertThat(post(STUDY + "/ask", "").at(0, "candidate")).isEqualTo(Map.of("label", "first"));
        post(STUDY + "/ask", "").refused(409, "exhausted");
        write("library.csv", "label,x\nfirst,0.25\nsecond,0.75\n");
        assertThat(post(STUDY + "/ask", "").at(0, "parameters", "x")).isEqualTo(0.75);
    }
}
