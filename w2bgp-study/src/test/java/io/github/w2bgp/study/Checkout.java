package io.github.w2bgp.study;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Files and tools outside the module. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("w2bgp.root"));

    private Checkout() {}

    /** Returns a file of the material that lies beside the checkout, or skips the test. */
    public static Path shared(String name) {
        Path file = ROOT.resolve("../shared").resolve(name);
        assumeTrue(Files.exists(file), file + " is absent");
        return file;
    }

    /** Returns the code blocks of one language on a page of the manual. */
    public static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(ROOT.resolve("docs").resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
