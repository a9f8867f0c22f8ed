package org.lemmata.prover.internal.values;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Numbers the strings and model values. Those that {@code ToString} gives for integers have the negative numbers. */
public final class Names {
    private static final Pattern DIGITS = Pattern.compile("0|-?[1-9]\\d*");

    private final List<String> texts = new ArrayList<>();
    private final Map<String, Long> codes = new HashMap<>();

    long code(String text) {
        if (DIGITS.matcher(text).matches()) {
            long twice = Math.multiplyExact(2, new BigInteger(text).longValueExact());
            return twice < 0 ? twice : -1 - twice;
        }
        return codes.computeIfAbsent(text, any -> {
            texts.add(text);
            return texts.size() - 1L;
        });
    }

    /** One that no specification has written is made up. */
    String text(long code) {
        if (code < 0) {
            return String.valueOf(code % 2 == 0 ? code / 2 : (-1 - code) / 2);
        }
        return code < texts.size() ? texts.get((int) code) : "other" + code;
    }
}
