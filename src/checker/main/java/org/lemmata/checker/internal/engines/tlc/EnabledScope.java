package org.lemmata.checker.internal.engines.tlc;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.EvalControl;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateFun;
import tlc2.tool.coverage.CostModel;
import tlc2.util.Context;
import tlc2.value.impl.LazyValue;

/**
 * Called by TLC's mended classes. In an instantiated module, {@code ENABLED} asks for new values of that module's own
 * variables, and not of what is substituted for them. So TLC puts a mark in its context, and the look-up of a primed variable
 * stops there. In three ways it gets past the mark, and then reads or sets another variable (tlaplus issue 725).
 */
public final class EnabledScope {
    private EnabledScope() {}

    /** An operator such as {@code SelectSeq} forgets, as it calls its argument, that this is under {@code ENABLED}. */
    public static int control(int given, TLCState state, @Nullable TLCState next) {
        if (state instanceof TLCStateFun) {
            return EvalControl.setPrimed(EvalControl.setEnabled(given));
        }
        return next instanceof TLCStateFun ? EvalControl.setEnabled(given) : given;
    }

    /** For a name that is passed on as an argument, TLC passes what it stands for. A variable must stay itself. */
    public static @Nullable Object argument(Context context, SymbolNode name) {
        return isVariable(name) ? null : context.lookup(name);
    }

    /** Sets the mark, also in the contexts of the arguments and {@code LET} definitions that were made in this instance. */
    public static Context branch(Context context) {
        return context.lookupName(EnabledScope::isVariable) == null
                ? Context.branch(context)
                : branch(context, new IdentityHashMap<>());
    }

    private static Context branch(Context context, Map<LazyValue, LazyValue> marked) {
        List<SymbolNode> local = new ArrayList<>();
        SymbolNode variable = context.lookupName(name -> isVariable(name) || !local.add(name));
        Context result = Context.branch(context);
        for (SymbolNode name : local) {
            if (name != null
                    && variable != null
                    && context.lookup(name) instanceof LazyValue lazy
                    && lazy.con.lookup(variable) == context.lookup(variable)) {
                if (!marked.containsKey(lazy)) {
                    marked.put(
                            lazy, new LazyValue(lazy.expr, branch(lazy.con, marked), false, CostModel.DO_NOT_RECORD));
                }
                result = result.cons(name, marked.get(lazy));
            }
        }
        return result;
    }

    /** A mark has no name. */
    private static boolean isVariable(@Nullable SymbolNode name) {
        return name != null && name.getKind() == ASTConstants.VariableDeclKind;
    }
}
