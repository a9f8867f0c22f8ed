package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Permutation;
import org.lemmata.checker.internal.engines.tlc.compiled.values.TlcValues;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tlc2.tool.ITool;
import tlc2.value.IMVPerm;
import tlc2.value.impl.ModelValue;

/** The 64 bits by which a search knows a state. States that a symmetry exchanges have the same. */
public record Fingerprints(List<Permutation> symmetry) {
    private static final long ORDER = 0x9E3779B97F4A7C15L;

    public static Fingerprints of(ITool tool) {
        return new Fingerprints(Stream.ofNullable(tool.getSymmetryPerms())
                .flatMap(Stream::of)
                .map(Fingerprints::permutation)
                .toList());
    }

    private static Permutation permutation(IMVPerm exchange) {
        Map<Val, Val> images = new HashMap<>();
        for (ModelValue value : ModelValue.mvs) {
            if (exchange.get(value) != null) {
                images.put(TlcValues.of(value), TlcValues.of(exchange.get(value)));
            }
        }
        return new Permutation(images);
    }

    /** Of a state's variables, or of its view alone. It is never 0. */
    public long of(Val... values) {
        long least = 0;
        for (int i = 0; i < values.length; i++) {
            least += term(i, values[i].hash);
        }
        for (int j = 0; j < symmetry.size(); j++) {
            long other = 0;
            for (int i = 0; i < values.length; i++) {
                other += term(i, symmetry.get(j).hashOf(values[i]));
            }
            least = Math.min(least, other);
        }
        return least == 0 ? 1 : least;
    }

    /** No term waits for another, so a processor works on several at once. */
    private static long term(int variable, long hash) {
        return Val.mix(hash + (variable + 1) * ORDER);
    }
}
