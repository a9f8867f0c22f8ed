package lib;

import java.util.ServiceLoader;
import java.util.function.Supplier;

/** Reaches a project's classes in ways that the project's sources do not show. */
public class Library {
    private static Supplier<?> provider;

    public static int provided() {
        if (provider == null) {
            provider = ServiceLoader.load(Supplier.class).findFirst().orElseThrow();
        }
        return (int) provider.get();
    }

    public static int named(String name) throws ReflectiveOperationException {
        try {
            return (int) ((Supplier<?>) Class.forName("p." + name).getConstructor().newInstance()).get();
        } catch (ClassNotFoundException e) {
            return 0;
        }
    }

    public static int linked() {
        return p.Linked.get();
    }
}
