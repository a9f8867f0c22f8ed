package org.lemmata.checker.internal.base.tla;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Config.Entry;
import org.lemmata.checker.internal.base.tla.Config.Section;
import tla2sany.semantic.APSubstInNode;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.AssumeNode;
import tla2sany.semantic.InstanceNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;

/**
 * The operators on whose values a model can depend. That leaves out what the configuration replaces, definitions and
 * substitutions that nothing uses, and values that are only printed or stored in a register.
 */
final class Reach {
    private final Specification spec;
    private final Config config;
    private final Set<SemanticNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<SemanticNode> pending = new ArrayDeque<>();
    private final IdentityHashMap<SymbolNode, List<SemanticNode>> substitutes = new IdentityHashMap<>();
    private final List<Use> uses = new ArrayList<>();

    /** An operator, by its name in the module that defines it, and the expression that names it. */
    record Use(String module, String name, SemanticNode site) {
        boolean is(String module, String name) {
            return this.module.equals(module) && this.name.equals(name);
        }
    }

    private Reach(Specification spec, Config config) {
        this.spec = spec;
        this.config = config;
    }

    static List<Use> of(Specification spec, Config config) {
        Reach reach = new Reach(spec, config);
        config.entries().stream()
                .filter(entry -> entry.section() != Section.CONSTANT)
                .flatMap(entry -> spec.anyDefinition(entry.name()).stream())
                .forEach(definition -> reach.use(definition, definition));
        reach.add(spec.root());
        return reach.finish().uses;
    }

    /** The names of the variables on which one operator can depend. */
    static Set<String> variables(Specification spec, Config config, OpDefNode operator) {
        Reach reach = new Reach(spec, config);
        reach.use(operator, operator);
        return reach.finish().seen.stream()
                .filter(node -> node.getKind() == ASTConstants.VariableDeclKind)
                .map(node -> ((SymbolNode) node).getName().toString())
                .collect(Collectors.toSet());
    }

    private Reach finish() {
        while (!pending.isEmpty()) {
            visit(pending.remove());
        }
        return this;
    }

    private void add(SemanticNode node) {
        if (seen.add(node)) {
            pending.add(node);
        }
    }

    private void visit(SemanticNode node) {
        if (node instanceof ModuleNode module) {
            Stream.of(module.getTopLevel())
                    .filter(unit -> unit instanceof InstanceNode
                            || (unit instanceof AssumeNode assumption && !assumption.getIsAxiom()))
                    .forEach(this::add);
        } else if (node instanceof InstanceNode instance) {
            enter(Instances.substitutions(instance), instance.getModule());
        } else if (node instanceof SubstInNode instance) {
            enter(instance.getSubsts(), instance.getBody());
            add(instance.getInstantiatedModule());
        } else if (node instanceof APSubstInNode instance) {
            enter(instance.getSubsts(), instance.getBody());
        } else if (node instanceof LetInNode let) {
            add(let.getBody());
        } else if (node instanceof OpArgNode argument) {
            use(argument.getOp(), node);
        } else if (node instanceof OpApplNode application) {
            int before = uses.size();
            use(application.getOperator(), node);
            int unread = uses.size() == before + 1 ? unreadArgument(uses.get(before)) : -1;
            Syntax.children(node)
                    .filter(child ->
                            unread < 0 || !Syntax.isSame(child, application.getArgs()[unread]))
                    .forEach(this::add);
        } else {
            Syntax.children(node).forEach(this::add);
            substitutes.getOrDefault(node, List.of()).forEach(this::add);
        }
    }

    private static int unreadArgument(Use use) {
        return use.is("TLC", "Print") || use.is("TLC", "PrintT") ? 0 : use.is("TLC", "TLCSet") ? 1 : -1;
    }

    private void enter(Subst[] substitutions, SemanticNode body) {
        for (Subst substitution : substitutions) {
            substitutes
                    .computeIfAbsent(substitution.getOp(), key -> new ArrayList<>())
                    .add(substitution.getExpr());
            if (seen.contains(substitution.getOp())) {
                add(substitution.getExpr());
            }
        }
        add(body);
    }

    /** A replacement that names a module, or is of a constant, may not be the only meaning that the symbol has. */
    private void use(SymbolNode symbol, SemanticNode site) {
        String name = symbol.getName().toString();
        boolean replaced = false;
        for (Entry entry : config.entries()) {
            if (entry.section() == Section.CONSTANT && entry.name().equals(name)) {
                entry.replacement().flatMap(spec::anyDefinition).ifPresent(other -> reach(other, site));
                replaced |= !entry.isForOneModule()
                        && Syntax.isSame(symbol, spec.anyDefinition(name).orElse(null));
            }
        }
        if (!replaced) {
            reach(symbol, site);
        }
    }

    private void reach(SymbolNode symbol, SemanticNode site) {
        if (symbol instanceof OpDefNode definition && definition.getBody() != null) {
            OpDefNode source = definition.getSource();
            uses.add(new Use(source.getLocation().source(), source.getName().toString(), site));
            config.entries().stream()
                    .filter(entry -> entry.isForOneModule()
                            && entry.name().equals(source.getName().toString()))
                    .flatMap(entry -> entry.replacement().flatMap(spec::anyDefinition).stream())
                    .forEach(this::add);
        }
        add(symbol);
    }
}
