package io.github.w2bgp.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One tab of a headless Chromium, driven by the DevTools protocol over a pipe, so that no driver or port is needed. */
public final class Chromium implements AutoCloseable {
    private static final JsonMapper JSON = new JsonMapper();
    private static final int PATIENCE_MINUTES = 10;
    private static final int WAIT_MILLISECONDS = 120_000;
    private static final Set<String> COMPLAINTS =
            Set.of("Runtime.consoleAPICalled", "Runtime.exceptionThrown", "Log.entryAdded");

    private final Process process;
    private final InputStream in;
    private final OutputStream out;
    private final List<JsonNode> events = new ArrayList<>();
    private final Map<String, Object> session = new HashMap<>();
    private int lastId;

    /** Starts the browser with a new profile in the folder. Without one the tests are skipped, except in CI. */
    public Chromium(Path folder) throws IOException {
        Path profile = Files.createDirectory(folder.resolve("profile"));
        Optional<Path> executable = find();
        assumeTrue(executable.isPresent() || System.getenv("W2BGP_CI") != null, "no chromium is on the PATH");
        // The browser reads descriptor 3 and writes descriptor 4, which only a shell can arrange.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "exec \"$0\" \"$@\" 3<&0 4>&1 </dev/null >&2"));
        command.add(executable
                .orElseThrow(() -> new AssertionError("CI needs chromium on the PATH"))
                .toString());
        command.addAll(List.of(
                "--headless",
                "--remote-debugging-pipe",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command)
                .redirectError(profile.resolve("stderr.txt").toFile())
                .start();
        // A read from a pipe cannot be interrupted, but it ends with the process.
        CompletableFuture.delayedExecutor(PATIENCE_MINUTES, TimeUnit.MINUTES).execute(process::destroyForcibly);
        in = new BufferedInputStream(process.getInputStream());
        out = process.getOutputStream();

        JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank"));
        JsonNode attached = call("Target.attachToTarget", Map.of("targetId", tab.get("targetId"), "flatten", true));
        session.put("sessionId", attached.get("sessionId"));
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            call(domain + ".enable", Map.of());
        }
        call("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
    }

    private static Optional<Path> find() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Loads a file into a window of the given width, and forgets the page before it. */
    public void open(Path file, int width) throws IOException {
        open(file.toUri(), width);
    }

    /** Does the same for a file's address, or one on 127.0.0.1. No other host resolves. */
    public void open(URI address, int width) throws IOException {
        resize(width);
        events.clear();
        call("Page.navigate", Map.of("url", address.toString()));
        awaitEvent(event -> event.path("method").asString("").equals("Page.loadEventFired"));
    }

    /** Sets the window's width in pixels. */
    public void resize(int width) throws IOException {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Waits until a JavaScript expression is truthy. If it never is, the failure has the page's text. */
    public void await(String condition) throws IOException {
        evaluate("""
                (async () => {
                  for (const end = Date.now() + %d; !(%s); await new Promise(done => setTimeout(done, 50))) {
                    if (Date.now() > end) throw new Error("in vain: " + %s + " in " + document.body.innerText);
                  }
                  return true;
                })()""".formatted(WAIT_MILLISECONDS, condition, literal(condition)));
    }

    /** Waits until an element that a CSS selector finds holds some text. */
    public void awaitText(String selector, String text) throws IOException {
        await("[...document.querySelectorAll(%s)].some(node => node.textContent.includes(%s))"
                .formatted(literal(selector), literal(text)));
    }

    /** Drops a file on the first element that a CSS selector finds. */
    public void drop(Path file, String selector) throws IOException {
        String node = "document.querySelector(" + literal(selector) + ")";
        await(node);
        List<?> place = (List<?>) evaluate(
                "%s.scrollIntoView(); (({x, y}) => [x + 5, y + 5])(%1$s.getBoundingClientRect())".formatted(node));
        Map<String, Object> data =
                Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            call("Input.dispatchDragEvent", Map.of("type", type, "x", place.get(0), "y", place.get(1), "data", data));
        }
    }

    /** Has what the page downloads from now on saved in a folder. */
    public void downloadTo(Path folder) throws IOException {
        call("Page.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    /** Waits until a download that no earlier call has waited for is complete. */
    public void awaitDownload() throws IOException {
        Predicate<JsonNode> completed =
                event -> event.at("/params/state").asString("").equals("completed");
        awaitEvent(completed);
        events.removeIf(completed);
    }

    /** Saves a picture of the whole page as PNG. */
    public void screenshot(Path file) throws IOException {
        JsonNode picture = call("Page.captureScreenshot", Map.of("captureBeyondViewport", true));
        Files.write(file, Base64.getDecoder().decode(picture.get("data").asString()));
    }

    private void awaitEvent(Predicate<JsonNode> wanted) throws IOException {
        while (events.stream().noneMatch(wanted)) {
            events.add(read());
        }
    }

    static String literal(String text) {
        return JSON.writeValueAsString(text);
    }

    /** Returns the value of a JavaScript expression in the page, as lists, strings and numbers. */
    public Object evaluate(String expression) throws IOException {
        JsonNode reply =
                call("Runtime.evaluate", Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
        assertFalse(
                reply.has("exceptionDetails"),
                () -> reply.at("/exceptionDetails/exception/description").asString(""));
        return JSON.convertValue(reply.get("result").get("value"), Object.class);
    }

    /** Returns the text of each element that a CSS selector finds. */
    public List<String> texts(String selector) throws IOException {
        List<?> texts = (List<?>) evaluate(
                "[...document.querySelectorAll(" + literal(selector) + ")].map(node => node.textContent.trim())");
        return texts.stream().map(String.class::cast).toList();
    }

    /** Returns what the page has logged or thrown, and what the browser has held against it. */
    public List<String> console() {
        return events(COMPLAINTS::contains).map(JsonNode::toString).toList();
    }

    /** Returns the address of everything that the page has asked for, itself included. */
    public List<String> requests() {
        return events("Network.requestWillBeSent"::equals)
                .map(event -> event.at("/params/request/url").asString())
                .filter(url -> !url.startsWith("data:"))
                .toList();
    }

    private Stream<JsonNode> events(Predicate<String> method) {
        return events.stream().filter(event -> method.test(event.path("method").asString("")));
    }

    JsonNode call(String method, Map<String, ?> parameters) throws IOException {
        Map<String, Object> request = new HashMap<>(session);
        request.putAll(Map.of("id", ++lastId, "method", method, "params", parameters));
        out.write(JSON.writeValueAsBytes(request));
        out.write(0);
        out.flush();
        JsonNode message = read();
        while (message.path("id").asInt(0) != lastId) {
            events.add(message);
            message = read();
        }
        assertTrue(message.has("result"), method + ": " + message);
        return message.get("result");
    }

    private JsonNode read() throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int next = in.read(); next != 0; next = in.read()) {
            if (next < 0) {
                throw new EOFException("the browser has ended; see stderr.txt in its profile");
            }
            message.write(next);
        }
        return JSON.readTree(message.toString(UTF_8));
    }

    @Override
    public void close() throws IOException {
        // The end of the pipe tells the browser to clean up and leave.
        out.close();
        process.onExit().join();
    }
}
