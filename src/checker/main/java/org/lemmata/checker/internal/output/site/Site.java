package org.lemmata.checker.internal.output.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Folders;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.output.excerpt.CheckSources;
import org.lemmata.checker.internal.results.saved.LastResults;

/** The report: every file of it, by name. Templates escape all that they are given, but for rendered Markdown and JSON. */
public final class Site {
    private static final String RESOURCES = "org/lemmata/checker/internal/output/site/";
    private static final List<String> ASSETS = List.of(
            "site.css",
            "map.js",
            "values.js",
            "lanes.js",
            "stepper.js",
            "player.js",
            "execution.js",
            "stage.js",
            "search.js");

    private final MustacheFactory templates = new DefaultMustacheFactory(RESOURCES);
    private final Ledger ledger;
    private final Sources sources;
    private final LastResults results;
    private final List<Tour> tours;

    /** A drawing, or with no system a script that drawings share. */
    record Script(Path file, String url, String system) {}

    record Frame(
            String title, Optional<String> systemUrl, Optional<SystemInfo> system, List<Script> scripts, String body) {}

    public Site(Ledger ledger, Sources sources, LastResults results, List<Tour> tours) {
        this.ledger = ledger;
        this.sources = sources;
        this.results = results;
        this.tours = tours;
    }

    public Map<String, String> files() {
        Rows rows = new Rows(ledger, sources, results);
        Players players = new Players(ledger, sources, results);
        Overviews overviews = new Overviews(rows, tours);
        Entries entries = new Entries(rows, new CheckSources(ledger, sources), players);
        List<Script> scripts = scripts();
        Map<String, String> files = new TreeMap<>();
        ASSETS.forEach(name -> files.put(name, resource(name)));
        scripts.forEach(script -> files.put(script.url(), sources.text(script.file())));
        Map<String, Path> pictures = pictures();
        pictures.forEach((system, file) -> files.put(Urls.picture(system), sources.text(file)));
        files.put(Urls.SEARCH_INDEX, SearchIndex.of(rows, tours));
        Stream.of(
                        Stream.of(new FrontPage(overviews, players, pictures.keySet()).page(), overviews.repaired()),
                        ledger.systems().stream().flatMap(system -> {
                            Optional<Page> lines = new LinesPage(ledger, sources, results).of(system);
                            return Stream.concat(Stream.of(overviews.system(system, lines)), lines.stream());
                        }),
                        ledger.claims().stream().map(entries::claim),
                        ledger.mutants().stream().map(entries::mutant),
                        players.pages(),
                        tours.stream().map(new TourPage(ledger, players, tours)::of))
                .flatMap(pages -> pages)
                .forEach(page -> files.put(page.url(), render(page, scripts)));
        return files;
    }

    /** By the name of their system. A page shows one as an image, in which no script runs. */
    private Map<String, Path> pictures() {
        Map<String, Path> pictures = new TreeMap<>();
        for (SystemInfo system : ledger.systems()) {
            Path file = ledger.project().teaching().resolve(system.name()).resolve("picture.svg");
            if (Files.isRegularFile(file)) {
                pictures.put(system.name(), file);
            }
        }
        return pictures;
    }

    private List<Script> scripts() {
        Path teaching = ledger.project().teaching();
        return Stream.concat(
                        Folders.files(teaching.resolve("lib"), ".js").stream()
                                .map(file -> new Script(
                                        file,
                                        Urls.script(teaching.relativize(file).toString()),
                                        "")),
                        ledger.systems().stream()
                                .map(system -> new Script(
                                        teaching.resolve(system.name()).resolve("drawing.js"),
                                        Urls.script(system.name() + ".js"),
                                        system.name()))
                                .filter(script -> Files.exists(script.file())))
                .toList();
    }

    private String render(Page page, List<Script> scripts) {
        return fill(
                "page",
                new Frame(
                        page.title(),
                        page.system().map(system -> Urls.system(system.name())),
                        page.system(),
                        scripts,
                        fill(page.template(), page.view())));
    }

    private String fill(String template, Object view) {
        return templates
                .compile(template + ".mustache")
                .execute(new StringWriter(), view)
                .toString();
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Site.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
