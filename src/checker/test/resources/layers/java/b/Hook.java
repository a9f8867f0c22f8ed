package b;

/** Named by no source. JUnit loads it as a service. */
public class Hook implements org.junit.platform.launcher.LauncherSessionListener {
    @Override
    public void launcherSessionOpened(org.junit.platform.launcher.LauncherSession session) {}
}
