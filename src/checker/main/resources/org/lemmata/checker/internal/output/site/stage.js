// What the player shows of one step: what went wrong, the state, the code and the changes.
"use strict";
class Stage {
  static LONGEST_VALUE = 90;

  /** unedited is "java" or "spec" if a mutant edits only the other. A compact stage, as in a tour, has no tables beside a drawing. */
  constructor({ trace, drawing, isShared, unedited, compact }) {
    Object.assign(this, { trace, drawing, isShared, unedited, compact });
    this.element = Lemmata.html("div", { class: "stage" });
    this.states = [];
    for (const step of trace.steps) {
      this.states.push(step.changes.reduce((state, change) => Stage.patched(state, change.keys, change.value), this.states.at(-1) ?? {}));
    }
  }

  static patched(value, [key, ...rest], entry) {
    return { ...value, [key]: rest.length === 0 ? entry : Stage.patched(value[key], rest, entry) };
  }

  show(index) {
    const { html } = Lemmata;
    const { steps, fault } = this.trace;
    const step = steps[index];
    const folds = () => [...this.element.querySelectorAll(".more > details")];
    this.unfolded = { ...this.unfolded, ...Object.fromEntries(folds().map((details) => [details.className, details.open])) };
    this.index = index;
    this.fault = index === steps.length - 1 || index + 1 === fault?.step ? fault : undefined;
    this.event = Stage.event(step, this.fault?.marks ?? []);
    const picture = this.picture();
    const marked = [...new Set(this.event.marks.map(([variable]) => variable))].join(", ");
    const more = [
      index > 0 && this.code(step),
      index > 0 && !this.compact && this.changes(step),
      picture && (!this.compact || this.fault) && html("details", { class: "all" }, html("summary", {}, "All variables", marked && `, with ✗ on ${marked}`), this.variables()),
    ];
    this.element.replaceChildren(this.fault ? this.wrong() : "", html("div", { class: "scene" }, picture ?? this.variables()), html("div", { class: "more" }, more));
    folds().forEach((details) => (details.open = this.unfolded[details.className] ?? false));
    this.centre();
  }

  /** The third argument of a drawing's draw. */
  static event({ process, name, access }, marks) {
    const same = (one, other) => other === undefined || (one !== undefined && String(one) === String(other));
    return {
      process,
      name,
      access,
      marks,
      touches: (of, field) => access !== undefined && of !== undefined && same(access.of, of) && same(access.field, field),
      isMarked: (variable, key) => marks.some((mark) => mark[0] === variable && same(mark[1], key)),
    };
  }

  /** A drawing may be larger than its frame. */
  centre() {
    const mark = [".at-fault", ".touched", ".halo"].map((kind) => this.element.querySelector(`.drawing svg[role=img] ${kind}`)).find(Boolean);
    if (!mark) return;
    const frame = this.element.querySelector(".drawing");
    const [inner, outer] = [mark, frame].map((element) => element.getBoundingClientRect());
    const scroller = mark.closest(".scroll") ?? frame;
    scroller.scrollLeft += inner.left + inner.width / 2 - outer.left - outer.width / 2;
  }

  /** The first sentence introduces the formula. */
  wrong() {
    const { html } = Lemmata;
    const { sentences = [], text, place } = this.fault;
    const [first, ...rest] = sentences.map((sentence) => html("p", {}, sentence));
    const formula = text ? html("figure", { class: "code" }, html("pre", {}, text), html("figcaption", {}, place)) : null;
    return html("section", { class: "fault" }, html("h3", {}, "✗ What went wrong"), first, formula, rest);
  }

  /** A drawing is the user's code, and its failure must not hide the trace. */
  picture() {
    const { html } = Lemmata;
    try {
      const drawn = this.drawing?.draw(this.states[this.index], this.states[Math.max(0, this.index - 1)], this.event);
      return drawn ? html("div", { class: "drawing" }, drawn) : null;
    } catch (error) {
      return html("div", {}, html("p", { class: "notice failed-drawing" }, `The drawing failed: ${error}`), this.variables());
    }
  }

  variables() {
    const { html } = Lemmata;
    const changed = this.index === 0 ? [] : this.trace.steps[this.index].changes.map((change) => change.keys[0]);
    const row = ([name, value]) => {
      const keys = this.event.marks.filter((mark) => mark[0] === name && value?.[mark[1]] !== undefined).map((mark) => mark[1]);
      return html(
        "tr",
        { class: [changed.includes(name) && "changed", this.event.isMarked(name) && "at-fault"].filter(Boolean).join(" ") },
        html("th", {}, name),
        html("td", {}, Stage.value(value), keys.map((key) => html("div", { class: "entry" }, `${name}[${key}] = `, Stage.value(value[key])))),
      );
    };
    return html(
      "table",
      { class: "values variables" },
      this.event.marks.length > 0 && html("caption", {}, "✗ marks a variable that is part of what went wrong, and ▸ one that the step changed."),
      Object.entries(this.states[this.index]).map(row),
    );
  }

  code(step) {
    const { html } = Lemmata;
    const tidy = (text) => text.replace(/(?<=\S) {2,}(?=\\\*)/g, " "); // Comments are aligned for a wider page.
    const column = (heading, side, excerpts, none, caution) =>
      html(
        "div",
        {},
        html("h3", {}, heading),
        this.unedited === side && html("p", { class: "one-sided" }, caution),
        excerpts.length === 0
          ? html("small", {}, none)
          : excerpts.map(({ place, text }) =>
              html("figure", { class: "code" }, html("figcaption", { title: place }, place.replace(/.*\//, "")), html("pre", {}, tidy(text))),
            ),
      );
    const { spec = [], java = [] } = this.trace.code[step.code ?? step.name] ?? {};
    const columns = html(
      "div",
      { class: "side-by-side" },
      column("Specification", "spec", spec, "No code has this label.", "This is unedited: the edits are to the Java alone."),
      column("Java", "java", java, `No line is marked // ${step.name}.`, "This is unedited: the edits are to the specification alone."),
    );
    return this.compact ? html("details", { class: "source" }, html("summary", {}, "The code of this step"), columns) : columns;
  }

  changes(step) {
    const { html } = Lemmata;
    const before = this.states[this.index - 1];
    const table = (changes) =>
      html(
        "table",
        { class: "values changes" },
        changes.map(({ path, keys, value }) => {
          const old = keys.reduce((part, key) => part?.[key], before);
          return html(
            "tr",
            { class: "changed" },
            html("th", {}, path),
            html("td", {}, old !== undefined && [html("del", {}, Stage.value(old)), " → "], html("ins", {}, Stage.value(value))),
          );
        }),
      );
    const shared = step.changes.filter((change) => this.isShared(change, step));
    const others = step.changes.filter((change) => !shared.includes(change));
    return [
      html("h3", {}, "What changed"),
      shared.length > 0 ? table(shared) : html("small", {}, "Nothing shared."),
      others.length > 0 && html("details", { class: "local" }, html("summary", {}, "Local and ghost variables"), table(others)),
    ];
  }

  static value(value) {
    const { html, show } = Lemmata;
    const text = show(value);
    return text.length <= Stage.LONGEST_VALUE
      ? text
      : html("details", {}, html("summary", {}, `${text.slice(0, Stage.LONGEST_VALUE - 30)}…`), text);
  }
}
