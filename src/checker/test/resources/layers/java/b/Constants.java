package b;

public class Constants {
    public static final int TWO = 2;
}
