package demo;

public class Harness extends org.lemmata.kit.ObjectHarness<Shelf> {
    public Harness() {
        super(Shelf::new);
        on("Put", (shelf, step) -> shelf.put(step.get("title").asInt()));
        on("Look", "seen", (shelf, step) -> shelf.look());
    }

    @Override
    public String heap() {
        return "book";
    }
}
