package lcdlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BundlesTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");
    private static final Pattern LITERAL_KEY =
            Pattern.compile("(?:WORDS\\.get\\(|\\(\\s*WORDS,|,\\s+WORDS,)\\s*\"([^\"]+)\"\\s*[,)]");

    static List<Path> bundles() throws IOException {
        List<Path> found = new ArrayList<>();
        for (String module : List.of("../core", "../app")) {
            try (Stream<Path> files = Files.walk(Path.of(module, "src/main/resources"))) {
                files.filter(file -> file.endsWith("messages.properties")).forEach(found::add);
            }
        }
        return found;
    }

    /** Each key, with the placeholders of its text. */
    private static Map<String, Set<String>> keys(Path file) throws IOException {
        var bundle = new Properties();
        bundle.load(new StringReader(Files.readString(file)));
        return bundle.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> PLACEHOLDER
                                .matcher(bundle.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyTranslationHasEveryKeyWithItsPlaceholders(Path english) throws IOException {
        for (String language : List.of("it", "de")) {
            assertThat(keys(english.resolveSibling("messages_" + language + ".properties")))
                    .as(language)
                    .containsExactlyInAnyOrderEntriesOf(keys(english));
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyKeyThatTheCodeSpellsOutExists(Path english) throws IOException {
        Path sources = Path.of(english.getParent().toString().replace("resources", "java"));
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.list(sources)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                LITERAL_KEY.matcher(Files.readString(file)).results().forEach(match -> used.add(match.group(1)));
            }
        }

        assertThat(used).isSubsetOf(keys(english).keySet());
    }
}
