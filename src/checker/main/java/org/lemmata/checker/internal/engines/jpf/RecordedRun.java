package org.lemmata.checker.internal.engines.jpf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs one scenario under JPF, and reports its history as JSON. A {@link ScenarioProgram} makes the calls. The parts of a scenario
 * are the calls before the threads, those of each thread, and those after. JPF runs this class, so it keeps to plain Java, and does little
 * until the threads have ended.
 */
public abstract class RecordedRun {
    /** What a method without a result gives. */
    protected static final Object DONE = new Object();

    /** By part and call: what it gave, and the value of {@link #returned} as it began. */
    private final @Nullable Object[][] results;

    private final int[][][] clocks;

    /** For each thread, how many calls it has returned from. */
    private final int[] returned;

    /** Takes the number of calls in each part. */
    protected RecordedRun(int... lengths) {
        returned = new int[lengths.length - 2];
        results = new Object[lengths.length][];
        clocks = new int[lengths.length][][];
        for (int part = 0; part < lengths.length; part++) {
            results[part] = new Object[lengths[part]];
            clocks[part] = new int[lengths[part]][returned.length];
        }
    }

    private static final class Thrown {
        final Class<?> type;

        Thrown(Exception exception) {
            type = exception.getClass();
        }
    }

    protected abstract @Nullable Object call(int part, int index) throws Exception;

    public final void run() throws InterruptedException {
        runPart(0);
        Thread[] threads = new Thread[returned.length];
        for (int i = 0; i < threads.length; i++) {
            int part = i + 1;
            threads[i] = new Thread() {
                @Override
                public void run() {
                    runPart(part);
                }
            };
        }
        for (Thread thread : threads) {
            thread.start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        runPart(results.length - 1);
        report(history());
    }

    /** The {@link HistoryListener} sees this call. */
    static void report(String history) {}

    private void runPart(int part) {
        for (int index = 0; index < results[part].length; index++) {
            synchronized (returned) {
                for (int thread = 0; thread < returned.length; thread++) {
                    clocks[part][index][thread] = returned[thread];
                }
            }
            try {
                results[part][index] = call(part, index);
            } catch (Exception e) {
                results[part][index] = new Thrown(e);
            }
            if (part > 0 && part <= returned.length) {
                synchronized (returned) {
                    returned[part - 1]++;
                }
            }
        }
    }

    private String history() {
        StringBuilder text = new StringBuilder();
        for (int part = 0; part < results.length; part++) {
            text.append(part == 0 ? "[[" : "],[");
            for (int index = 0; index < results[part].length; index++) {
                text.append(index == 0 ? "[" : ",[").append(reply(results[part][index]));
                text.append(',').append(Arrays.toString(clocks[part][index])).append(']');
            }
        }
        return text.append("]]").toString();
    }

    private static String reply(@Nullable Object result) {
        if (result instanceof Thrown thrown) {
            return "{\"throws\":" + json(thrown.type.getSimpleName()) + "}";
        }
        return DONE.equals(result) ? "{}" : "{\"returns\":" + json(result) + "}";
    }

    private static String json(@Nullable Object value) {
        if (value == null
                || value instanceof Boolean
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Short
                || value instanceof Byte) {
            return String.valueOf(value);
        } else if (value instanceof Optional<?> optional) {
            return json(optional.orElse(null));
        } else if (value instanceof Enum<?> constant) {
            return json(constant.name());
        } else if (value instanceof String text) {
            return "{\"text\":" + Arrays.toString(codes(text)) + "}";
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return "{\"key\":" + json(entry.getKey()) + ",\"value\":" + json(entry.getValue()) + "}";
        } else if (value instanceof Map<?, ?> map) {
            return "{\"map\":" + items(map.entrySet()) + "}";
        } else if (value instanceof Set<?> set) {
            return "{\"set\":" + items(set) + "}";
        }
        return value instanceof List<?> list
                ? items(list)
                : "{\"other\":" + json(value.getClass().getName()) + "}";
    }

    private static int[] codes(String text) {
        int[] codes = new int[text.length()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = text.charAt(i);
        }
        return codes;
    }

    private static String items(Collection<?> items) {
        List<String> parts = new ArrayList<>();
        for (Object item : items) {
            parts.add(json(item));
        }
        return parts.toString();
    }
}
