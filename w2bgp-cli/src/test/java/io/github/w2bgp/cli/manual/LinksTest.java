package io.github.w2bgp.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's relative links, to files and to the anchors that GitHub gives to headings. */
class LinksTest {
    private static final Path ROOT = Path.of(System.getProperty("w2bgp.root"));
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?!\\w+:)([^)]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

    @Test
    void everyLinkResolves() throws IOException {
        List<String> dead = new ArrayList<>();
        for (Path page : pagesIn(".", "docs", "examples/spark")) {
            deadLinks(page).forEach(link -> dead.add(page.getFileName() + ": " + link));
        }

        assertThat(dead).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(found(RELATIVE_LINK, ROOT.resolve("README.md")))
                .containsAll(pagesIn("docs").stream()
                        .map(page -> "docs/" + page.getFileName())
                        .toList());
    }

    @Test
    void aMissingFileOrHeadingIsNoticed(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.md"), """
                ## A `run`'s 1,000 steps
                [here](#a-runs-1000-steps), [again](page.md#a-runs-1000-steps), [outside](https://example.org/gone.md)
                [no file](gone.md), [no heading](page.md#comment)
                ```sh
                # comment
                ```
                """);

        assertThat(deadLinks(page)).containsExactly("gone.md", "page.md#comment");
    }

    private static List<Path> pagesIn(String... folders) throws IOException {
        List<Path> pages = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
                files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
            }
        }
        return pages;
    }

    private static List<String> deadLinks(Path page) throws IOException {
        List<String> dead = new ArrayList<>();
        for (String link : found(RELATIVE_LINK, page)) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            if (!Files.exists(target) || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
                dead.add(link);
            }
        }
        return dead;
    }

    private static List<String> anchors(Path page) throws IOException {
        return found(HEADING, page).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> found(Pattern pattern, Path page) throws IOException {
        String prose = CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
        return pattern.matcher(prose).results().map(match -> match.group(1)).toList();
    }
}
