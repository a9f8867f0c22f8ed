package toy;

class Cell {
    volatile int value;
}
