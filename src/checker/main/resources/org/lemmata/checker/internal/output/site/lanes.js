// The steps of a trace, in a lane for each process, with its dull stretches folded.
"use strict";
class Lanes {
  static FOLD_FROM = 20;
  static SHORTEST_FOLD = 3;

  /** isDull tells a step that no other process could notice. */
  constructor(trace, isDull) {
    const { html } = Lemmata;
    const { steps, loop } = trace;
    const processes = [...new Set(steps.slice(1).map((step) => step.process))].sort((a, b) =>
      a.localeCompare(b, "en", { numeric: true }),
    );
    const row = (attributes, number, process, content) =>
      html(
        "tr",
        attributes,
        html("th", { scope: "row" }, number),
        process === null
          ? html("td", { colspan: Math.max(1, processes.length) }, content)
          : processes.map((lane) => html("td", {}, lane === process && content)),
      );
    const clauses = (says) => says.split("; ").map((clause) => html("small", {}, clause)); // A long one is cut short, and must not take a result with it.
    this.rows = steps.map((step, i) =>
      row(
        { class: [i > 0 && !isDull(step) && "writes", step.edited && "edited"].filter(Boolean).join(" ") },
        `${i + 1 === loop ? "↻ " : ""}${i + 1}`,
        i === 0 ? null : step.process,
        html("a", { href: `#step-${i + 1}`, title: step.edited }, step.edited ? "✎ " : null, step.name, step.says ? clauses(step.says) : null),
      ),
    );
    this.element = html(
      "div",
      { class: "lanes" },
      html(
        "table",
        {},
        html("thead", {}, html("tr", {}, html("th", {}, "#"), processes.map((name) => html("th", {}, name ? `process ${name}` : "step")))),
        html("tbody", {}, this.rows),
      ),
    );
    this.folds = Lanes.stretches(trace, isDull).map(({ first, last }) => {
      const button = html("button", { type: "button" }, `${last - first + 1} quiet steps`);
      const fold = { first, last, row: row({ class: "fold" }, "⋮", steps[first].process, button) };
      this.rows[first].before(fold.row);
      this.rows.slice(first, last + 1).forEach((each) => (each.hidden = true));
      button.addEventListener("click", () => this.unfold(fold));
      return fold;
    });
  }

  /** A stretch keeps in sight the steps with which a process starts and stops, those where an edit acts or a claim fails, and the one to which a loop returns. */
  static stretches({ steps, loop, fault }, isDull) {
    if (steps.length < Lanes.FOLD_FROM) return [];
    const inside = (i) =>
      i > 1 &&
      ![loop, fault?.step].includes(i + 1) &&
      !steps[i].edited &&
      isDull(steps[i]) &&
      [i - 1, i + 1].every((j) => steps[j]?.process === steps[i].process);
    const found = [];
    steps.forEach((_, i) => {
      if (!inside(i)) return;
      if (found.at(-1)?.last === i - 1) found.at(-1).last = i;
      else found.push({ first: i, last: i });
    });
    return found.filter(({ first, last }) => last - first + 1 >= Lanes.SHORTEST_FOLD);
  }

  unfold({ first, last, row }) {
    row.remove();
    this.rows.slice(first, last + 1).forEach((each) => (each.hidden = false));
  }

  select(index) {
    this.folds.filter(({ first, last }) => first <= index && index <= last).forEach((fold) => this.unfold(fold));
    this.rows.forEach((row, i) => row.setAttribute("aria-current", i === index ? "step" : "false"));
    Lanes.reveal(this.element, this.rows[index]);
  }

  static reveal(frame, { offsetTop, offsetHeight }) {
    const { scrollTop, clientHeight } = frame;
    const inSight = offsetTop >= scrollTop + offsetHeight && offsetTop + offsetHeight <= scrollTop + clientHeight;
    if (!inSight) frame.scrollTop = offsetTop - clientHeight / 2; // A row that was tapped stays under the finger.
  }
}
