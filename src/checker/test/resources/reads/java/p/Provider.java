package p;

public class Provider implements java.util.function.Supplier<Integer> {
    @Override
    public Integer get() {
        return 1;
    }
}
