package org.lemmata.checker.internal.results.saved;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;

/** Reads the files of a class path. One that is not what it seems has nothing to tell. */
final class Jars {
    private static final int CONSTANT_CLASS = 7;

    private Jars() {}

    /** The paths in a jar's {@code Class-Path}. */
    static List<String> classPathOf(Path file) {
        try (JarFile jar = new JarFile(file.toFile())) {
            return Stream.ofNullable(jar.getManifest())
                    .flatMap(manifest ->
                            Stream.ofNullable(manifest.getMainAttributes().getValue("Class-Path")))
                    .flatMap(Pattern.compile("\\s+")::splitAsStream)
                    .filter(name -> !name.isEmpty())
                    .map(name ->
                            URLDecoder.decode(name.replaceFirst("^file:", "").replace("+", "%2B"), UTF_8))
                    .map(name -> Path.of(name).toString())
                    .toList();
        } catch (IOException | IllegalArgumentException notAJar) {
            return List.of();
        }
    }

    /** For each class that the code in a jar or a class file refers to, adds those that do. All are like {@code demo/A.class}. */
    static void addLinks(Path file, Map<String, Set<String>> links) {
        try {
            if (file.toString().endsWith(".class")) {
                addLinks(Files.readAllBytes(file), links);
            } else if (Files.isRegularFile(file)) {
                try (ZipFile jar = new ZipFile(file.toFile())) {
                    for (ZipEntry entry : Collections.list(jar.entries())) {
                        if (entry.getName().endsWith(".class")) {
                            addLinks(jar.getInputStream(entry).readAllBytes(), links);
                        }
                    }
                }
            }
        } catch (IOException notAJar) {
            // Then no class is loaded from it.
        }
    }

    private static void addLinks(byte[] code, Map<String, Set<String>> links) {
        try {
            ClassReader reader = new ClassReader(code);
            String from = reader.getClassName() + ".class";
            char[] buffer = new char[reader.getMaxStringLength()];
            for (int i = 1; i < reader.getItemCount(); i++) {
                int item = reader.getItem(i);
                if (item > 0 && reader.readByte(item - 1) == CONSTANT_CLASS) {
                    links.computeIfAbsent(reader.readUTF8(item, buffer) + ".class", to -> new HashSet<>())
                            .add(from);
                }
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException notAClass) {
            // Then the JVM cannot load it either.
        }
    }
}
