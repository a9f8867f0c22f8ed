package org.lemmata.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.AbstractMap.SimpleEntry;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FieldsTest {
    @Test
    void makeCallsTheConstructorWithSoManyParameters() {
        assertThat(Fields.make(() -> SimpleEntry.class, "key", "value")).isEqualTo(Map.entry("key", "value"));
        assertThatThrownBy(() -> Fields.make(() -> SimpleEntry.class)).isInstanceOf(NoSuchMethodError.class);
    }

    @Test
    void makeDoesNotChooseBetweenTwoConstructors() {
        assertThatThrownBy(() -> Fields.make(() -> StringBuilder.class, "text"))
                .isInstanceOf(LinkageError.class)
                .hasMessageContaining("could be meant");
    }
}
