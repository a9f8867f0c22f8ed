package b;

public class Plugin {
    public static int get() {
        return 7;
    }
}
