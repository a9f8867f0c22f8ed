package demo;

import java.util.concurrent.atomic.AtomicReference;

class Shelf {
    private final AtomicReference<Book> top = new AtomicReference<>();

    record Book(int title) {}

    void put(int title) {
        top.set(new Book(title));
    }

    int look() {
        Book book = top.get();
        return book == null ? 0 : book.title();
    }
}
