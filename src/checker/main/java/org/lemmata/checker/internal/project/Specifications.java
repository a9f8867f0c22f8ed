package org.lemmata.checker.internal.project;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.cache.Cache;
import org.lemmata.checker.internal.base.cache.Digests;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.KitModules;
import org.lemmata.checker.internal.base.input.Mentions;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.input.TextFile;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.SafetyForms;
import org.lemmata.checker.internal.base.tla.Specification;

/** The modules of models, each parsed when it is first needed. */
public final class Specifications {
    private final Project project;
    private final Sources sources;
    private final Workspace workspace;
    private final Cache cache;
    private final Map<List<Path>, Specification> parsed = new HashMap<>();
    private final Map<List<Path>, Outline> outlines = new HashMap<>();
    private final Map<List<Path>, Set<Path>> candidates = new HashMap<>();
    private final Map<String, Set<String>> words = new HashMap<>();
    private final String toolbox;
    private final Map<String, Set<String>> inJars;
    private final Map<String, Path> inKit = new HashMap<>();

    /**
     * All that is needed of a module to load the ledger, and to tell whether a result is current.
     *
     * @param files those of the modules that it is made of, as {@link Project#nameOf} names them
     * @param operators those without parameters
     * @param stepwise those that a simulation can check
     */
    public record Outline(
            List<String> files, Set<String> operators, Set<String> statePredicates, Set<String> stepwise) {}

    public Specifications(Project project, Sources sources, Workspace workspace, Cache cache) {
        this.project = project;
        this.sources = sources;
        this.workspace = workspace;
        this.cache = cache;
        this.toolbox = project.toolbox().digest();
        this.inJars = project.toolbox().wordsOfModules();
        KitModules.names().forEach(name -> project.toolbox().kitModule(name).ifPresent(file -> inKit.put(name, file)));
    }

    public synchronized Specification of(Model model) {
        return parsed.computeIfAbsent(key(model), key -> {
            Specification spec =
                    Specification.parse(model.module(), model.libraries(), project.toolbox(), sources, workspace);
            if (!spec.modules().values().stream()
                    .allMatch(module -> candidates(model).contains(module.file()))) {
                throw new InputException("The modules of " + model.id() + " changed while they were read; run again");
            }
            return spec;
        });
    }

    public synchronized Outline outline(Model model) {
        return outlines.computeIfAbsent(
                key(model),
                key -> cache.get("outline " + digest(model, candidates(model), sources), Outline.class, () -> {
                    Specification spec = of(model);
                    return new Outline(
                            spec.modules().values().stream()
                                    .map(module -> project.nameOf(module.file()))
                                    .toList(),
                            spec.operators(),
                            spec.operators().stream()
                                    .filter(spec::isStatePredicate)
                                    .collect(toSet()),
                            spec.operators().stream()
                                    .filter(name -> SafetyForms.includes(spec, name))
                                    .collect(toSet()));
                }));
    }

    /** Changes with any module that a model might be made of, were its sources these. */
    public synchronized String digest(Model model, Sources edited) {
        return digest(model, mentioned(model, edited), edited);
    }

    /** Two systems may share a module, and each have its own modules for it to extend. */
    private static List<Path> key(Model model) {
        return List.of(model.module(), model.libraries().get(0));
    }

    private Set<Path> candidates(Model model) {
        return candidates.computeIfAbsent(key(model), key -> mentioned(model, sources));
    }

    private String digest(Model model, Set<Path> files, Sources texts) {
        return Digests.of(files.stream()
                .map(file -> project.nameOf(file) + "\0" + Digests.of(text(file, texts)))
                .collect(joining("\0", toolbox + project.nameOf(model.module()) + "\0", "")));
    }

    /** The model's module, and each on its path that it may lead to, if only by a comment or through a module in a jar. */
    private Set<Path> mentioned(Model model, Sources texts) {
        Map<String, Path> byName = new HashMap<>();
        Specification.folders(model.module(), model.libraries(), project.toolbox())
                .forEach(folder -> Stream.ofNullable(folder.toFile().listFiles())
                        .flatMap(Stream::of)
                        .filter(file -> file.getName().endsWith(".tla") && file.isFile())
                        .forEach(
                                file -> byName.putIfAbsent(file.getName().replaceFirst("\\.tla$", ""), file.toPath())));
        inKit.forEach(byName::putIfAbsent);
        String root = model.module().getFileName().toString().replaceFirst("\\.tla$", "");
        byName.put(root, model.module());
        Set<String> reached = Mentions.closure(List.of(root), name -> {
            Path file = byName.get(name);
            Set<String> named = file == null
                    ? inJars.getOrDefault(name, Set.of())
                    : words.computeIfAbsent(text(file, texts), text -> Mentions.words(TextFile.plainSpaces(text)));
            return Stream.concat(byName.keySet().stream(), inJars.keySet().stream())
                    .filter(named::contains)
                    .toList();
        });
        return reached.stream()
                .flatMap(name -> Stream.ofNullable(byName.get(name)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A module that cannot be read is an error only if it is used. */
    private static String text(Path file, Sources texts) {
        try {
            return texts.text(file);
        } catch (InputException unreadable) {
            return "";
        }
    }
}
