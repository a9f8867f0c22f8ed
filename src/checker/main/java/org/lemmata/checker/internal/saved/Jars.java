package org.lemmata.checker.internal.saved;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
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

    /** The class files that the code in a jar or a class file refers to, such as {@code demo/Plugin.class}. */
    static Set<String> linksOf(Path file) {
        Set<String> links = new HashSet<>();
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
        return links;
    }

    private static void addLinks(byte[] code, Set<String> links) {
        try {
            ClassReader reader = new ClassReader(code);
            char[] buffer = new char[reader.getMaxStringLength()];
            for (int i = 1; i < reader.getItemCount(); i++) {
                int item = reader.getItem(i);
                if (item > 0 && reader.readByte(item - 1) == CONSTANT_CLASS) {
                    links.add(reader.readUTF8(item, buffer) + ".class");
                }
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException notAClass) {
            // Then the JVM cannot load it either.
        }
    }
}
