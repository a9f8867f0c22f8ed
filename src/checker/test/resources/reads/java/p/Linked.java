package p;

public class Linked {
    public static int get() {
        return 1;
    }
}
