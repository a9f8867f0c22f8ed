package a;

class Middle {
    static int two() {
        String notAComment = "//"; return Deep.two();
    }
}
