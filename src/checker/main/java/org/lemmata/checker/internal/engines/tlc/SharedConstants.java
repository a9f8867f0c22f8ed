package org.lemmata.checker.internal.engines.tlc;

import java.util.List;
import org.lemmata.checker.internal.base.tla.SharedNames;
import tlc2.tool.impl.SpecProcessor;

/**
 * Called by TLC's mended classes. TLC works out a definition such as {@code Cap == N + 1} once, with the model's
 * {@code N}, unless its module is instantiated. It overlooks a module that an instantiated one extends.
 */
public final class SharedConstants {
    private SharedConstants() {}

    public static void keepLazy(SpecProcessor processor) {
        SharedNames.modulesWithOtherConstants(
                        processor.getRootModule(),
                        List.of(processor.getModuleTbl().getModuleNodes()))
                .forEach(module -> module.setInstantiated(true));
    }
}
