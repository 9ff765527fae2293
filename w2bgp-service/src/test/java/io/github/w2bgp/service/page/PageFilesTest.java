package io.github.w2bgp.service.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageFilesTest {
    @Test
    void findsItsOwnFilesAndTheReports() {
        assertThat(PageFiles.find("/")).map(PageFiles.File::type).contains("text/html; charset=utf-8");
        assertThat(PageFiles.find("/page/charts.js"))
                .map(PageFiles.File::type)
                .contains("text/javascript; charset=utf-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/page/PageFiles.class", "/page/../page/app.js", "/page/", "/app.js", "/page/none.js"})
    void findsNothingElse(String path) {
        assertThat(PageFiles.find(path)).isEmpty();
    }
}
