package org.lemmata.checker.internal.base.tla;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;

/** TLC runs its own Java for these operators in any module of the standard name, whatever that module says. */
final class StandardNames {
    private static final String ARITHMETIC = "Nat + - * ^ < > \\leq \\geq % \\div ..";
    private static final Map<String, String> IN_JAVA = Map.ofEntries(
            Map.entry("Naturals", ARITHMETIC),
            Map.entry("Integers", ARITHMETIC + " Int -."),
            Map.entry("FiniteSets", "IsFiniteSet Cardinality"),
            Map.entry("Sequences", "Seq Len Head Tail Append \\o SubSeq SelectSeq"),
            Map.entry(
                    "Bags",
                    "EmptyBag IsABag BagCardinality BagIn CopiesIn \\oplus \\ominus BagUnion \\sqsubseteq"
                            + " BagOfAll BagToSet SetToBag"),
            Map.entry(
                    "TLC",
                    "Print PrintT Assert JavaTime TLCGet TLCSet :> @@ Permutations SortSeq RandomElement Any"
                            + " ToString TLCEval"),
            Map.entry("Randomization", "RandomSubset RandomSetOfSubsets RandomSubsetSet"),
            Map.entry("TransitiveClosure", "Warshall"),
            Map.entry("AnySet", "ANY"));

    private StandardNames() {}

    /** Refuses a model that uses the user's own definition of one. A copy of the standard one will do. */
    static void refuseChanged(Specification spec, List<SemanticNode> used) {
        for (ModuleNode module : spec.parsedModules()) {
            List<String> inJava = List.of(
                    IN_JAVA.getOrDefault(module.getName().toString(), "").split(" ", -1));
            for (OpDefNode definition : module.getOpDefs()) {
                OpDefNode source = definition.getSource();
                spec.locate(source)
                        .filter(place -> inJava.contains(definition.getName().toString())
                                && used.contains(source.getBody())
                                && !isCopy(spec, source))
                        .ifPresent(place -> {
                            throw place.error("TLC would ignore this definition of " + source.getName()
                                    + ", and run its own Java, as in any module called " + module.getName()
                                    + "; rename your module");
                        });
            }
        }
    }

    /** Whether whole lines of the standard module say the same, but for comments and spaces. */
    private static boolean isCopy(Specification spec, OpDefNode definition) {
        String standard = spec.toolbox()
                .module(definition.getLocation().source())
                .orElse("")
                .replaceAll("(?s:\\(\\*.*?\\*\\))|\\\\\\*.*", "");
        String lines = Syntax.text(definition)
                .chars()
                .mapToObj(letter -> Pattern.quote(Character.toString(letter)))
                .collect(joining("\\s*", "(?m)^\\h*", "\\h*$"));
        return Pattern.compile(lines).matcher(standard).find();
    }
}
