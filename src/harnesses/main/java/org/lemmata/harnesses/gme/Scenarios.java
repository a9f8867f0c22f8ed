package org.lemmata.harnesses.gme;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;

/**
 * Scenarios for {@link Clients}, written as strings: a word for each client, and in it a letter for each passage, which
 * names its session. A capital is a passage on the second lock, and brackets hold a lock while the next passage is
 * made: in {@code "(aB) b"} one client takes both locks.
 *
 * @param entersMayWait false to have Lincheck, if it checks obstruction-freedom, hold {@code enter} to that as well
 */
record Scenarios(Observation observation, boolean entersMayWait) {

    /** Every way to give passages to two sessions, the first being {@code a}, for clients that make so many each. */
    static List<String> allSessions(int clients, int passages) {
        int letters = clients * passages;
        return IntStream.range(0, 1 << (letters - 1))
                .mapToObj(choice -> {
                    StringBuilder script = new StringBuilder();
                    for (int i = 0; i < letters; i++) {
                        script.append(i > 0 && i % passages == 0 ? " " : "");
                        script.append((choice >> (letters - 1 - i) & 1) == 0 ? 'a' : 'b');
                    }
                    return script.toString();
                })
                .toList();
    }

    ExecutionScenario of(String script) {
        List<String> words = List.of(script.split(" ", -1));
        List<List<Actor>> clients = IntStream.range(0, words.size())
                .mapToObj(client -> actors(client, words.get(client)))
                .toList();
        return new ExecutionScenario(List.of(), clients, List.of(actor("observeAtRest", false, observation)), null);
    }

    private List<Actor> actors(int client, String word) {
        List<Actor> actors = new ArrayList<>();
        List<Actor> exits = new ArrayList<>();
        boolean holding = false;
        for (int i = 0; i < word.length(); i++) {
            char letter = word.charAt(i);
            if (Character.isLetter(letter)) {
                int lock = Character.isUpperCase(letter) ? 1 : 0;
                actors.add(actor("enter", entersMayWait, client, lock, String.valueOf(Character.toLowerCase(letter))));
                actors.add(actor("observe", false, client, lock, observation));
                exits.add(actor("exit", false, client, lock));
            } else {
                holding = letter == '(';
            }
            if (!holding) {
                actors.addAll(exits);
                exits.clear();
            }
        }
        return actors;
    }

    private static Actor actor(String name, boolean blocking, Object... arguments) {
        Method method = Stream.of(Clients.class.getMethods())
                .filter(found -> found.getName().equals(name))
                .findFirst()
                .orElseThrow();
        return new Actor(method, List.of(arguments), false, blocking);
    }
}
