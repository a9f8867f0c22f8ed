// The buttons, keys and addresses of a player. A subclass has `trace` and `steps`, and the methods `isDull` and `show`.
"use strict";
class Stepper {
  constructor(root) {
    this.root = root;
    this.page = root.dataset.page;
    this.status = Lemmata.html("p", { class: "status", "aria-live": "polite" });
  }

  /** Within another page it opens at this step, and has the keys only while it has the focus. */
  start(index) {
    this.root.tabIndex = this.page ? 0 : -1;
    if (this.page) {
      this.show(index);
    } else {
      addEventListener("hashchange", () => this.followAddress());
      this.followAddress();
    }
    (this.page ? this.root : document).addEventListener("keydown", (event) => this.press(event));
  }

  /** Each has its sign, its name, its key, and where it goes. */
  moves() {
    const last = this.steps.length - 1;
    const writes = this.steps.flatMap((step, i) => (this.isDull(step) ? [] : [i]));
    return [
      ["⇤", "First step", "Home", () => 0],
      ["«", "Previous change of shared state", "Shift+ArrowLeft", () => writes.findLast((i) => i < this.index) ?? 0],
      ["‹", "Previous step", "ArrowLeft", () => Math.max(0, this.index - 1)],
      ["›", "Next step", "ArrowRight", () => (this.index < last ? this.index + 1 : (this.trace.loop ?? last + 1) - 1)],
      ["»", "Next change of shared state", "Shift+ArrowRight", () => writes.find((i) => i > this.index) ?? last],
      ["⇥", "Last step", "End", () => last],
    ];
  }

  controls() {
    const { html } = Lemmata;
    const buttons = this.moves().map(([sign, name, key, target]) => {
      const button = html("button", { type: "button", title: `${name} (${key})`, "aria-label": name, "aria-keyshortcuts": key }, sign);
      button.addEventListener("click", () => this.go(target()));
      return button;
    });
    const edited = this.steps.findIndex((step) => step.edited);
    return html(
      "div",
      { class: "controls" },
      buttons,
      edited >= 0 && this.jump("to-edit", "✎ Where the edit acts", edited),
      this.trace.fault && this.jump("to-fault", "✗ What went wrong", this.steps.length - 1),
      html("small", { class: "keys" }, "Keys: ← →, with Shift for the next change; Home; End"),
    );
  }

  jump(kind, words, index) {
    const button = Lemmata.html("button", { type: "button", class: `jump ${kind}` }, words);
    button.addEventListener("click", () => this.go(index));
    return button;
  }

  press(event) {
    const pressed = (event.shiftKey ? "Shift+" : "") + event.key;
    const move = this.moves().find(([, , key]) => key === pressed);
    if (move && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      this.go(move[3]());
    }
  }

  go(index) {
    this.show(index);
    if (this.page) return;
    history.replaceState(null, "", `#step-${index + 1}`);
    const [player, scene] = [this.root, this.root.querySelector(".scene")].map((element) => element.getBoundingClientRect());
    if (scene.bottom > innerHeight && player.top > 0) scrollBy(0, player.top - 4); // The claim and the edits above make way.
  }

  followAddress() {
    const number = Number(/^#step-(\d+)$/.exec(location.hash)?.[1] ?? 1);
    this.show(Math.min(Math.max(number, 1), this.steps.length) - 1);
  }

  address() {
    return Lemmata.html("a", { href: `${this.page ?? ""}#step-${this.index + 1}` }, `Step ${this.index + 1} of ${this.steps.length}`);
  }
}
