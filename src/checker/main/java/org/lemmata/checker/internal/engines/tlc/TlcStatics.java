package org.lemmata.checker.internal.engines.tlc;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.file.Path;
import org.lemmata.checker.internal.engines.tlc.compiled.values.TlcValues;
import tlc2.TLCGlobals;
import tlc2.output.MP;
import tlc2.tool.BuiltInOPs;
import tlc2.util.FP64;
import util.InternTable;
import util.ToolIO;
import util.UniqueString;

/**
 * Has the bundled TLC forget a model, so that one JVM can load another as a new JVM would. TLC keeps what it knows in
 * static fields. Most are set anew by each load, and this does the rest.
 */
public final class TlcStatics {
    /** A string's number is its place in TLC's order, which {@code CHOOSE} follows. These are above any that TLC gives. */
    private static final int FIRST_OF_OURS = 1 << 30;

    private static int lastBuiltIn = Integer.MAX_VALUE;
    private static int firstOfModel = FIRST_OF_OURS;
    private static int next = FIRST_OF_OURS;

    private TlcStatics() {}

    /** To be called before {@link TlcRepairs#install}. */
    static void watchStrings() {
        TlcRepairs.changeIfThere(
                "util/InternTable",
                "put(Ljava/lang/String;)",
                Hook.of(TlcStatics.class, "met").after());
    }

    /** TLC's mended table calls this with each string that it is asked for. One that is new to the model comes last. */
    public static synchronized UniqueString met(UniqueString string) throws ReflectiveOperationException {
        if (string.getTok() > lastBuiltIn && string.getTok() < firstOfModel) {
            field(UniqueString.class, "tok").setInt(string, next++);
        }
        return string;
    }

    /** Prepares for the model in a folder. */
    static synchronized void reset(Path folder) throws ReflectiveOperationException {
        if (lastBuiltIn == Integer.MAX_VALUE) {
            // This class finds an operator by the number of its name, so those must stay.
            Class.forName(BuiltInOPs.class.getName());
            lastBuiltIn = field(InternTable.class, "tokenCnt").getInt(UniqueString.internTbl);
        }
        firstOfModel = next;
        UniqueString.internTbl.toMap().values().forEach(string -> string.setLoc(-1));
        // It prints no warning twice.
        Constructor<MP> messages = MP.class.getDeclaredConstructor();
        messages.setAccessible(true);
        field(MP.class, "instance").set(null, messages.newInstance());
        TLCGlobals.tool = true;
        ToolIO.out = System.out;
        ToolIO.err = System.out;
        ToolIO.setUserDir(folder.toString());
        FP64.Init();
        VaryingCalls.forget();
        TlcValues.forget();
    }

    private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
