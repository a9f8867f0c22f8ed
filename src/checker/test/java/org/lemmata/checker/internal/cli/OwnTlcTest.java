package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OwnTlcTest extends OnTurnstile {
    /** The bundled TLC, with one more standard module, which only a JVM that runs on this jar can find. */
    private Path jar() throws Exception {
        Path jar = Files.copy(
                Path.of(tlc2.TLC
                        .class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()),
                project.resolve("my tlc.jar"));
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Files.writeString(
                    zip.getPath("tla2sany/StandardModules/Newer.tla"), "---- MODULE Newer ----\nOne == 1\n====\n");
        }
        return jar;
    }

    @Test
    void usersJarIsTheOneThatRuns() throws Exception {
        Path jar = jar();
        edit(SPEC, "EXTENDS Naturals", "EXTENDS Naturals, Newer");

        assertThat(run("check", "turnstile/marked").exit()).isEqualTo(2);
        assertThat(run("check", "turnstile/marked", "--tlc-jar", jar).exit()).isZero();

        edit("lemmata.yaml", "format: 1", "format: 1\ntlc: my tlc.jar");
        assertThat(run("tlc", project.resolve(SPEC), "--config", project.resolve(CONFIG))
                        .exit())
                .isZero();
    }

    @Test
    void fileThatIsNoTlcIsRefused() throws Exception {
        Path jar = jar();
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Files.delete(zip.getPath("tlc2/TLC.class"));
        }

        assertThat(run("check", "--tlc-jar", jar).err()).contains("is not a jar of TLC");
        assertThat(run("check", "--tlc-jar", project.resolve(SPEC)).err()).contains("Turnstile.tla: not a jar");
        assertThat(run("check", "--module-path", "nowhere").err()).contains("nowhere: no such file");
    }
}
