package b;

class Cases {
    static int[] all() {
        return new int[] {2};
    }
}
