package org.lemmata.checker.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A run of the command line, with real engines. */
record Run(int exit, String out, String err, JsonNode json) {

    static Run of(Object... arguments) {
        return withJson(null, Stream.of(arguments));
    }

    /** Also asks for JSON, in a file in this folder. */
    static Run in(Path folder, Object... arguments) throws IOException {
        Path file = folder.resolve("results/run.json");
        Files.deleteIfExists(file);
        return withJson(file, Stream.concat(Stream.of(arguments), Stream.of("--json", file)));
    }

    private static Run withJson(Path file, Stream<Object> arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                arguments.map(String::valueOf).toArray(String[]::new));
        try {
            JsonNode json = file != null && Files.exists(file)
                    ? new ObjectMapper().readTree(file.toFile())
                    : MissingNode.getInstance();
            return new Run(exit, out.toString(), err.toString(), json);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    /** Each claim's verdict, by its id without the system. */
    Map<String, String> verdicts() {
        Map<String, String> verdicts = new LinkedHashMap<>();
        json.get("claims")
                .forEach(claim -> verdicts.put(
                        claim.get("id").asText().replaceFirst(".*/", ""),
                        claim.get("verdict").asText()));
        return verdicts;
    }
}
