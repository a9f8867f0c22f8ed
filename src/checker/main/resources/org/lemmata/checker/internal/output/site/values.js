// What the player and the systems' drawings share. docs/report.md describes it.
"use strict";
const Lemmata = (() => {
  const drawings = new Map();

  /** Children that are strings become text, never markup. Attributes and children that are false or null are left out. */
  function fill(element, attributes, children) {
    const given = (value) => value !== false && value !== null && value !== undefined;
    for (const [name, value] of Object.entries(attributes)) {
      if (given(value)) element.setAttribute(name, value);
    }
    element.append(...children.flat(Infinity).filter(given));
    return element;
  }

  /** A value as TLA+ writes it, but with no quotes round strings. */
  function show(value) {
    if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
    if (typeof value !== "object") return String(value);
    if (Array.isArray(value)) return `{${value.map(show).join(", ")}}`;
    const entries = Object.entries(value);
    if (entries.every(([key], i) => key === String(i + 1))) return `<<${entries.map(([, entry]) => show(entry)).join(", ")}>>`;
    return `[${entries.map(([key, entry]) => `${key} ↦ ${show(entry)}`).join(", ")}]`;
  }

  return {
    drawings,
    show,
    draws: (drawing) => drawings.set(document.currentScript.dataset.system, drawing),
    differs: (one, other) => JSON.stringify(one) !== JSON.stringify(other),
    html: (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children),
    svg: (tag, attributes = {}, ...children) =>
      fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children),
  };
})();
