package org.lemmata.checker.internal.engines;

import java.util.List;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.explore.ExploreEngine;
import org.lemmata.checker.internal.engines.jcstress.JcstressEngine;
import org.lemmata.checker.internal.engines.jpf.JpfEngine;
import org.lemmata.checker.internal.engines.junit.JUnitEngine;
import org.lemmata.checker.internal.engines.lincheck.LincheckEngine;
import org.lemmata.checker.internal.engines.lockstep.LockStepEngine;
import org.lemmata.checker.internal.engines.stress.StressEngine;
import org.lemmata.checker.internal.engines.tlc.RemoteSearch;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.engines.tlc.TlcEngine;
import org.lemmata.checker.internal.engines.z3.Z3Engine;

/** The engines that come with Lemmata. */
public final class Engines {
    private Engines() {}

    /** New ones, for one command. */
    public static List<Engine> builtIn() {
        return builtIn(RemoteSearch.NONE, SearchMode.COMPILED);
    }

    public static List<Engine> builtIn(RemoteSearch remote, SearchMode search) {
        return List.of(
                new TlcEngine(remote, search),
                new Z3Engine(),
                new LockStepEngine(search),
                new LincheckEngine(search),
                new ExploreEngine(),
                new JcstressEngine(),
                new JpfEngine(search),
                new JUnitEngine(),
                new StressEngine(search));
    }
}
