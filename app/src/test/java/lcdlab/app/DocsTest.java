package lcdlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import lcdlab.core.doctor.cause.Cause;
import lcdlab.core.finding.FindingCode;
import lcdlab.core.script.Keyword;
import lcdlab.core.script.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's examples run, and its links lead somewhere. */
class DocsTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("../README.md")));
        for (String folder : List.of("../core/docs", "docs")) {
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
            }
        }
        return pages;
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    static List<String> scripts() throws IOException {
        List<String> scripts = new ArrayList<>();
        for (Path page : pages()) {
            scripts.addAll(blocks(page, "lcd"));
        }
        return scripts;
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("scripts")
    void everyScriptRunsAndItsExpectationsHold(String script) {
        assertThat(Runner.run(script).failures()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @Test
    void theReferenceNamesEveryStatementAndFinding() throws IOException {
        assertThat(Files.readString(Path.of("../core/docs/script.md")))
                .contains(Keyword.firstWords().stream().map(word -> "`" + word).toList());
        assertThat(Files.readString(Path.of("../core/docs/findings.md")))
                .contains(Stream.of(FindingCode.values()).map(FindingCode::id).toList());
    }

    @Test
    void theDoctorsPageNamesEveryCause() throws IOException {
        assertThat(Files.readString(Path.of("docs/doctor.md")))
                .contains(Stream.of(Cause.values())
                        .map(cause -> "`" + cause.id() + "`")
                        .toList());
    }

    @Test
    void theLibraryExampleCompilesAndPasses(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(
                folder.resolve("DriverTest.java"),
                blocks(Path.of("../core/docs/library.md"), "java").get(0));
        var errors = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, "-proc:none", source.toString());

        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Class<?> example = loader.loadClass("DriverTest");
            example.getMethod("printsHi").invoke(example.getConstructor().newInstance());
        }
    }
}
