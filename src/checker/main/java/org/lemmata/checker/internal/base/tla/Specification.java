package org.lemmata.checker.internal.base.tla;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.input.Span;
import org.lemmata.checker.internal.base.input.TextFile;
import org.lemmata.checker.internal.base.process.Workspace;
import tla2sany.drivers.FrontEndException;
import tla2sany.drivers.SANY;
import tla2sany.modanalyzer.SpecObj;
import tla2sany.semantic.ExternalModuleTable;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;

/** A TLA+ module that parses, with every module of the user's that it depends on. The kit's count as the user's. */
public final class Specification {
    private final String name;
    private final Map<String, Source> modules;
    private final ModuleNode root;
    private final List<ModuleNode> parsed;
    private final Toolbox toolbox;

    /** A module's file, and its text as TLC is to see it. */
    public record Source(Path file, String text) {}

    private Specification(String name, Map<String, Source> modules, ExternalModuleTable table, Toolbox toolbox) {
        this.toolbox = toolbox;
        this.name = name;
        this.modules = modules;
        this.root = table.getRootModule();
        this.parsed = List.of(table.getModuleNodes());
    }

    /** A module's text as the tools are to see it, with plain spaces only. */
    public static String clean(Path file, String text) {
        return Tabs.expand(file, TextFile.plainSpaces(text));
    }

    /** Where the modules that one names are looked for, in order, before the jars. */
    public static List<Path> folders(Path file, List<Path> libraries, Toolbox toolbox) {
        return Stream.of(List.of(file.toAbsolutePath().resolveSibling("")), libraries, toolbox.folders())
                .flatMap(List::stream)
                .toList();
    }

    public static Specification parse(
            Path file, List<Path> libraries, Toolbox toolbox, Sources sources, Workspace workspace) {
        sources.text(file);
        if (!file.toString().endsWith(".tla")) {
            throw new InputException(Location.display(file) + ": a module's file name must end in .tla");
        }
        String name = file.getFileName().toString().replaceFirst("\\.tla$", "");
        ModuleFinder finder =
                new ModuleFinder(folders(file, libraries, toolbox), toolbox, sources, workspace, workspace.newFolder());
        return TlaTools.call((out, printed) -> {
            SpecObj spec = new SpecObj(name, finder);
            try {
                if (SANY.frontEndMain(spec, name, out) == 0 && spec.getErrorLevel() == 0) {
                    return new Specification(name, finder.found, spec.getExternalModuleTable(), toolbox);
                }
            } catch (FrontEndException e) {
                out.println(e.getMessage());
            } catch (StackOverflowError e) {
                out.println("an expression is nested too deeply");
            }
            throw finder.unreadable != null
                    ? finder.unreadable
                    : new InputException(Location.display(file) + " does not parse:\n" + errorsIn(printed.get())
                            + staleIn(finder.found).stream().map("\n"::concat).collect(joining()));
        });
    }

    private static String errorsIn(String printed) {
        return printed.replaceAll("(?s)Residual stack trace follows:.*?\\R\\R", "")
                .lines()
                .filter(line -> !line.isBlank() && !line.matches("(Parsing file|Semantic processing|tla2sany\\.).*"))
                .limit(20)
                .map(line -> "  " + line)
                .collect(joining("\n"));
    }

    public String name() {
        return name;
    }

    /** The user's modules, by name. */
    public Map<String, Source> modules() {
        return modules;
    }

    public Toolbox toolbox() {
        return toolbox;
    }

    /** Those without parameters. */
    public Set<String> operators() {
        return Stream.of(root.getOpDefs())
                .filter(found -> found.getArity() == 0)
                .map(found -> found.getName().toString())
                .collect(toSet());
    }

    /** Whether the operator speaks of one state at most. */
    public boolean isStatePredicate(String operator) {
        return definition(operator)
                .filter(found -> found.getLevel() <= LevelConstants.VariableLevel)
                .isPresent();
    }

    /** The variables on which an operator without parameters can depend in a model. */
    public Set<String> variablesReadBy(String operator, Config config) {
        return Reach.variables(this, config, definition(operator).orElseThrow());
    }

    /** Whether it defines an operator with so many parameters. */
    public boolean defines(String operator, int arity) {
        return anyDefinition(operator)
                .filter(found -> found.getArity() == arity)
                .isPresent();
    }

    /** A message for each module whose PlusCal translation is not that of its algorithm. */
    public List<String> staleTranslations() {
        return staleIn(modules);
    }

    /** Refuses a specification with any such module. */
    public void requireTranslated() {
        List<String> stale = staleTranslations();
        if (!stale.isEmpty()) {
            throw new InputException(String.join("\n", stale));
        }
    }

    private static List<String> staleIn(Map<String, Source> modules) {
        return modules.values().stream()
                .flatMap(source -> PlusCal.staleness(source.file(), source.text()).stream())
                .toList();
    }

    /** Where an operator is defined, and then each definition outside it that it names, as far as those are the user's. */
    public List<Span> definitionsFor(String operator) {
        OpDefNode definition = definition(operator).orElseThrow().getSource();
        List<OpDefNode> topLevel = List.of(root.getOpDefs());
        return Stream.concat(
                        Stream.of(definition),
                        Syntax.definitionsNamedIn(definition.getBody()).filter(topLevel::contains))
                .distinct()
                .flatMap(node ->
                        locate(node)
                                .map(start -> new Span(
                                        start.file(),
                                        start.line(),
                                        node.getLocation().endLine()))
                                .stream())
                .toList();
    }

    /** The text of each {@code ASSUME}, on one line. */
    public List<String> assumptions() {
        return Stream.of(root.getAssumptions())
                .map(assumption -> textInScope(assumption.getAssume())
                        .orElse(assumption.getLocation().toString()))
                .map(text ->
                        text.replaceAll("\\\\\\*.*", "").replaceAll("\\s+", " ").strip())
                .distinct()
                .toList();
    }

    public ModuleNode root() {
        return root;
    }

    List<ModuleNode> parsedModules() {
        return parsed;
    }

    Optional<OpDefNode> definition(String operator) {
        return anyDefinition(operator).filter(found -> found.getArity() == 0);
    }

    Optional<OpDefNode> anyDefinition(String operator) {
        return List.of(root.getOpDefs()).stream()
                .filter(found -> found.getName().toString().equals(operator))
                .findFirst();
    }

    /** A node as it is written, in the same columns, if that is in this module or in one that it extends. */
    Optional<String> textInScope(SemanticNode node) {
        tla2sany.st.Location at = node.getLocation();
        boolean inScope = at.source().equals(name)
                || root.getExtendedModuleSet().stream()
                        .anyMatch(module -> module.getName().toString().equals(at.source()));
        return Optional.ofNullable(modules.get(at.source()))
                .filter(unused -> inScope)
                .map(source -> {
                    List<String> lines =
                            new ArrayList<>(source.text().lines().toList().subList(at.beginLine() - 1, at.endLine()));
                    lines.set(lines.size() - 1, lines.get(lines.size() - 1).substring(0, at.endColumn()));
                    lines.set(0, " ".repeat(at.beginColumn() - 1) + lines.get(0).substring(at.beginColumn() - 1));
                    return String.join("\n", lines);
                });
    }

    /** Where a node is written, if it is in one of the user's modules. */
    Optional<Location> locate(SemanticNode node) {
        return Optional.ofNullable(modules.get(node.getLocation().source()))
                .map(source -> new Location(source.file(), node.getLocation().beginLine()));
    }
}
