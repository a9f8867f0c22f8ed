package org.lemmata.checker.internal.base.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void marksAndLineEndingsMakeNoDifference(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            Path file = Files.writeString(
                    folder.resolve("a"), mark + "one\r\ndeux é\rthree\u2028four\n", Charset.forName(charset));
            assertThat(TextFile.read(file)).isEqualTo("one\ndeux é\nthree\nfour\n");
        }
    }

    @Test
    void legacyCodePageIsRefusedAtItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("a.yaml"), "one\r\ndeux é\n", ISO_8859_1);

        assertThatThrownBy(() -> TextFile.read(file))
                .hasMessageEndingWith("a.yaml:2: this line is not valid UTF-8; save the file as UTF-8");
    }

    @Test
    void oddSpacesAreMadePlainExceptInStrings() {
        assertThat(TextFile.plainSpaces("a\u00A0\u200B\"$1\u00A0\"\u2003b")).isEqualTo("a \"$1\u00A0\" b");
    }
}
