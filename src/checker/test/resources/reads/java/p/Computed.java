package p;

public class Computed implements java.util.function.Supplier<Integer> {
    @Override
    public Integer get() {
        return 1;
    }
}
