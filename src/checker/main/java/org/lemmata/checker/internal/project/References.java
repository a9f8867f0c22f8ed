package org.lemmata.checker.internal.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.cache.Cache;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.base.java.Javac;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Toolbox;

/** Follows what a ledger names outside itself: modules, operators, methods and files. */
public final class References {
    private static final Pattern METHOD = Pattern.compile("([\\p{L}\\d_.]+)#([\\p{L}\\d_]+)");

    private final Project project;
    private final Sources sources;
    private final Specifications specifications;
    private final Cache cache;
    private final Map<Path, List<String>> methods = new HashMap<>();

    public References(Project project, Sources sources, Specifications specifications, Cache cache) {
        this.cache = cache;
        this.project = project;
        this.sources = sources;
        this.specifications = specifications;
    }

    /** The configuration that a model has in a file of its own name. */
    public Config config(String system, String name, Yaml declared) {
        Path file = configFile(system, name);
        if (!Files.exists(file)) {
            throw declared.error("model " + name + " needs its configuration, " + Location.display(file));
        }
        return Config.parse(file, sources.text(file));
    }

    public Path configFile(String system, String name) {
        return project.models(system).resolve(name + ".cfg");
    }

    public Path module(String system, Yaml name) {
        return modules(system, name.text() + ".tla")
                .findFirst()
                .orElseThrow(() -> name.error("there is no " + name.text() + ".tla in models/" + system + ", specs/"
                        + system + " or specs/lib"));
    }

    public List<Path> libraries(String system) {
        return project.libraries(system);
    }

    /** Refuses a simulation of liveness, of which no finite behaviour is evidence. */
    public void requireStepwise(Model model, Yaml simulate) {
        for (String property : model.config().names(Config.Section.PROPERTY)) {
            Specifications.Outline outline = specifications.outline(model);
            if (outline.operators().contains(property) && !outline.stepwise().contains(property)) {
                throw simulate.error("a simulation cannot check " + property + " in "
                        + Location.display(model.config().file())
                        + ": a PROPERTY there must be made of state predicates, []P and [][A]_v, joined by /\\");
            }
        }
    }

    /** The outline of a model that defines this operator. */
    public Specifications.Outline requireDefined(Model model, Yaml operator) {
        Specifications.Outline outline = specifications.outline(model);
        if (!outline.operators().contains(operator.text())) {
            throw operator.error(
                    "module " + model.module().getFileName().toString().replace(".tla", "") + " defines no operator "
                            + operator.text() + " without parameters");
        }
        return outline;
    }

    public String method(Yaml method) {
        Matcher parts = METHOD.matcher(method.text());
        if (!parts.matches()) {
            throw method.error("write a method as package.Class#method, not " + method.text());
        }
        Path file = sourceOf(parts.group(1), method);
        if (!methods.computeIfAbsent(file, this::methodsIn).contains(parts.group(2))) {
            throw method.error("class " + parts.group(1) + " has no method " + parts.group(2));
        }
        return method.text();
    }

    private List<String> methodsIn(Path file) {
        return List.of(cache.get(
                "methods " + sources.text(file),
                String[].class,
                () -> Javac.methodsIn(file, sources).keySet().toArray(String[]::new)));
    }

    /** A file in a system's folder of models. */
    public Path modelFile(String system, Yaml name, String suffix) {
        Path file = project.models(system).resolve(name.text() + suffix);
        if (!Files.exists(file)) {
            throw name.error("there is no " + Location.display(file));
        }
        return file;
    }

    public String text(Path file) {
        return sources.text(file);
    }

    public String type(Yaml name) {
        sourceOf(name.text(), name);
        return name.text();
    }

    public Optional<Path> findSource(String className) {
        return project.sourceOf(className);
    }

    public Path sourceOf(String className, Yaml namedAt) {
        return findSource(className)
                .orElseThrow(() ->
                        namedAt.error("class " + className + " is not among the sources that lemmata.yaml lists"));
    }

    /** The module or Java source whose path ends with this. */
    public Path file(String system, Yaml name) {
        List<Path> files = name.text().endsWith(".tla")
                ? editableModule(system, name.text()).stream().toList()
                : project.javaFiles().stream()
                        .filter(file -> file.endsWith(name.text()))
                        .toList();
        if (files.size() != 1) {
            throw name.error(
                    files.isEmpty()
                            ? "there is no module or Java source " + name.text()
                            : "there are several files " + name.text() + "; give more of the path");
        }
        return files.get(0);
    }

    /** A module of the kit that is hidden by one on the module path would be edited in vain. */
    private Optional<Path> editableModule(String system, String file) {
        Toolbox toolbox = project.toolbox();
        return modules(system, file)
                .findFirst()
                .or(() -> toolbox.kitModule(file.replaceFirst("\\.tla$", ""))
                        .filter(inKit ->
                                toolbox.folders().stream().noneMatch(folder -> Files.exists(folder.resolve(file)))));
    }

    private Stream<Path> modules(String system, String name) {
        return project.libraries(system).stream()
                .map(folder -> folder.resolve(name))
                .filter(Files::exists);
    }
}
