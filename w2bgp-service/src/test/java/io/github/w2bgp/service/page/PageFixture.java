package io.github.w2bgp.service.page;

import io.github.w2bgp.browser.Chromium;
import io.github.w2bgp.browser.Keyboard;
import io.github.w2bgp.service.Service;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A service on an empty folder and a browser, which the tests of one class share. */
abstract class PageFixture {
    @TempDir
    static Path scratch;

    @TempDir
    static Path studies;

    @AutoClose
    static Chromium browser;

    @AutoClose
    static Service service;

    static Visit visit;
    static Keyboard keys;

    @BeforeAll
    static void start() throws IOException {
        browser = new Chromium(scratch);
        browser.downloadTo(scratch);
        keys = new Keyboard(browser);
        service = Service.builder(studies).start();
        visit = new Visit(browser, service);
    }
}
