package org.lemmata.checker.internal.base.tla;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Config.Section;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;

/** The definitions that decide a model's behaviours, as opposed to those that only say what must be true of them. */
public final class Algorithm {
    private static final Set<Section> BEHAVIOUR =
            Set.of(Section.SPECIFICATION, Section.INIT, Section.NEXT, Section.CONSTANT);

    private Algorithm() {}

    /** One that {@code isInitial} is a part of the initial predicate. */
    public record Definition(String module, String name, SemanticNode body, boolean isInitial) {}

    public static List<Definition> of(Specification spec, Config config) {
        Config behaviour = new Config(
                config.file(),
                config.entries().stream()
                        .filter(entry -> BEHAVIOUR.contains(entry.section()))
                        .toList());
        Set<List<String>> reached = Reach.of(spec, behaviour).stream()
                .map(use -> List.of(use.module(), use.name()))
                .collect(Collectors.toSet());
        Set<List<String>> initial = new HashSet<>();
        Stream.concat(config.names(Section.SPECIFICATION).stream(), config.names(Section.INIT).stream())
                .flatMap(name -> spec.definition(name).stream())
                .forEach(root -> addInitial(root, initial));
        return spec.parsedModules().stream()
                .flatMap(module -> Stream.of(module.getOpDefs()))
                .map(OpDefNode::getSource)
                .filter(definition -> reached.remove(nameOf(definition)))
                .map(definition -> new Definition(
                        definition.getLocation().source(),
                        definition.getName().toString(),
                        definition.getBody(),
                        initial.contains(nameOf(definition))))
                .toList();
    }

    /** Follows conjunctions, and the definitions that they name. */
    private static void addInitial(SemanticNode node, Set<List<String>> initial) {
        if (node instanceof OpDefNode definition && definition.getBody() != null) {
            if (initial.add(nameOf(definition.getSource()))) {
                addInitial(definition.getSource().getBody(), initial);
            }
        } else if (Syntax.applies(node, "\\land", "$ConjList")) {
            Syntax.children(node)
                    .filter(part -> ((LevelNode) part).getLevel() != LevelConstants.ActionLevel)
                    .forEach(part -> addInitial(part, initial));
        } else if (node instanceof OpApplNode application) {
            addInitial(application.getOperator(), initial);
        }
    }

    private static List<String> nameOf(OpDefNode source) {
        return List.of(source.getLocation().source(), source.getName().toString());
    }
}
