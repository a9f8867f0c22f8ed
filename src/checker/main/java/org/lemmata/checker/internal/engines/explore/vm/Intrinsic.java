package org.lemmata.checker.internal.engines.explore.vm;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** A method that the interpreter carries out itself. */
non-sealed interface Intrinsic extends Body {
    /** Returns the method's result, or the {@link Step} at which the thread has stopped, which supplies that later. */
    @Nullable
    Object call(JavaThread thread, Arguments arguments);

    /** With the receiver first, if there is one. */
    final class Arguments {
        private final @Nullable Object[] values;
        final Type[] types;
        final Type result;

        Arguments(@Nullable Object[] values, Type[] types, Type result) {
            this.values = values;
            this.types = types;
            this.result = result;
        }

        int count() {
            return values.length;
        }

        @Nullable
        Object get(int index) {
            return values[index];
        }

        @Nullable
        Object boxed(int index) {
            return Values.box(values[index], types[index]);
        }

        Object present(int index) {
            return Values.notNull(values[index]);
        }

        int integer(int index) {
            return ((Number) present(index)).intValue();
        }

        String text(int index) {
            return (String) present(index);
        }

        JavaClass type(int index) {
            return (JavaClass) present(index);
        }

        HeapObject object(int index) {
            return Values.object(values[index]);
        }

        Object content(int index) {
            return ((Token) present(index)).content();
        }
    }
}
