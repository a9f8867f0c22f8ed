package org.lemmata.checker.internal.base.tla;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lemmata.checker.internal.base.cache.Digests;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.KitModules;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Mentions;
import org.lemmata.checker.internal.base.process.ChildJvm;
import tlc2.TLC;

/**
 * The TLC that runs, and where modules are looked for beyond a project.
 *
 * @param jar the user's own TLC, if any
 * @param modulePath folders of modules, and jars, which may also hold their Java overrides
 */
public record Toolbox(Optional<Path> jar, List<Path> modulePath) {
    public static final Toolbox BUNDLED = new Toolbox(Optional.empty(), List.of());

    /** The same, with another jar if there is one, and with more modules, which come first. */
    public Toolbox with(Optional<Path> otherJar, List<Path> moreModules) {
        otherJar.filter(file -> entry(file, "tlc2/TLC.class").isEmpty()).ifPresent(file -> {
            throw new InputException(Location.display(file) + " is not a jar of TLC: it has no class tlc2.TLC");
        });
        moreModules.stream().filter(path -> !Files.isDirectory(path)).forEach(file -> entry(file, ""));
        return new Toolbox(
                otherJar.map(Toolbox::absolute).or(this::jar),
                Stream.concat(moreModules.stream().map(Toolbox::absolute), modulePath.stream())
                        .toList());
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    public List<Path> folders() {
        return modulePath.stream().filter(Files::isDirectory).toList();
    }

    /** The user's jars, in the order in which they are searched. */
    public List<Path> ownJars() {
        return Stream.concat(jar.stream(), modulePath.stream().filter(path -> !Files.isDirectory(path)))
                .toList();
    }

    /** TLC's jar, and then the others. */
    private List<Path> jars() {
        return jar.isPresent()
                ? ownJars()
                : Stream.concat(Stream.of(bundled()), ownJars().stream()).toList();
    }

    /** Tells these jars from any others, wherever they are. */
    public String digest() {
        return Digests.of(jars().stream().map(Digests::of).collect(joining()));
    }

    /** For TLC's JVM, which never sees two of TLC. */
    public List<Path> classpath() {
        Path bundled = bundled();
        return Stream.concat(
                        jars().stream(),
                        ChildJvm.ownClasspath().stream()
                                .filter(entry -> !entry.toUri().normalize().equals(bundled.toUri())))
                .toList();
    }

    /** The text of a module that comes with TLC or is in a jar, looked for as TLC does. */
    Optional<String> module(String name) {
        return Stream.of("tla2sany/StandardModules/", "")
                .flatMap(folder -> jars().stream().flatMap(file -> entry(file, folder + name + ".tla").stream()))
                .findFirst();
    }

    /** The kit's module of this name. It comes last of all, so there is none if a jar has one. */
    public Optional<Path> kitModule(String name) {
        return KitModules.module(name).filter(file -> module(name).isEmpty());
    }

    /** The words of each module in the jars, by its name. */
    public Map<String, Set<String>> wordsOfModules() {
        Map<String, Set<String>> words = new HashMap<>();
        for (Path file : jars()) {
            try (ZipFile zip = new ZipFile(file.toFile())) {
                for (ZipEntry entry : zip.stream()
                        .filter(found -> found.getName().endsWith(".tla"))
                        .toList()) {
                    words.computeIfAbsent(entry.getName().replaceAll(".*/|\\.tla$", ""), name -> new HashSet<>())
                            .addAll(Mentions.words(text(zip, entry)));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return words;
    }

    private static String text(ZipFile zip, ZipEntry entry) throws IOException {
        return new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
    }

    private static Path bundled() {
        try {
            return Path.of(TLC.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<String> entry(Path file, String name) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            return entry == null ? Optional.empty() : Optional.of(text(zip, entry));
        } catch (IOException e) {
            throw new InputException(Location.display(file) + (Files.exists(file) ? ": not a jar" : ": no such file"));
        }
    }
}
