package a;

class Deep {
    static int two() {
        return 2;
    }
}
