// Plays a counterexample's frames on the diagram beside it. The grader has worked them out.

/**
 * The symbol read, the states and arrows to mark, a sentence, what the machine holds, and a Turing
 * machine's tapes.
 *
 * @typedef {[cells: string[], head: number]} Tape
 * @typedef {[read: string, parts: string[], story: string, store: string, ...tapes: Tape[]]} Frame
 */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Element} parent
 * @param {Tag} tag
 * @param {string} text
 */
function add(parent, tag, text = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.textContent = text;
  return child;
}

/**
 * @param {Element} figure
 * @param {Frame[]} frames those played so far, of which the last is the current one
 */
function highlight(figure, frames) {
  const parts = frames.map((frame) => frame[1]);
  const visited = new Set(parts.flat());
  const current = new Set(parts.at(-1));
  for (const group of figure.querySelectorAll("g")) {
    const part = group.dataset.state ?? group.dataset.edge ?? "";
    group.classList.toggle("path", visited.has(part));
    group.classList.toggle("current", current.has(part));
  }
}

/**
 * @param {Element} parent
 * @param {Tape[]} tapes
 */
function showTapes(parent, tapes) {
  parent.replaceChildren();
  for (const [cells, head] of tapes) {
    const band = add(parent, "div");
    cells.forEach((cell, index) => add(band, "span", cell).classList.toggle("head", index === head));
  }
}

/**
 * @param {HTMLElement} button a word's
 * @param {HTMLElement} figure
 */
function startStepping(button, figure) {
  /** @type {Frame[]} */
  const frames = JSON.parse(button.dataset.steps ?? "[]");
  const symbols = frames.slice(1).map((frame) => frame[0]);
  figure.querySelectorAll(".stepper, .path-key").forEach((old) => old.remove());
  const stepper = add(figure, "div");
  stepper.className = "stepper";
  const tape = add(stepper, "div");
  tape.className = "tape";
  const cells = symbols.map((symbol) => add(tape, "span", symbol));
  const story = add(stepper, "p");
  story.className = "lines";
  story.setAttribute("aria-live", "polite");
  const back = add(stepper, "button", "← Back");
  const next = add(stepper, "button", "Next →");
  let read = 0;

  /** @param {number} change */
  function move(change) {
    read = Math.max(0, Math.min(symbols.length, read + change));
    cells.forEach((cell, index) => cell.classList.toggle("read", index < read));
    highlight(figure, frames.slice(0, read + 1));
    const [, , sentence, store, ...tapes] = frames[read];
    if (tapes.length > 0) {
      showTapes(tape, tapes);
    }
    story.textContent = `${sentence}\n${store}`.trim();
    back.disabled = read === 0;
    next.disabled = read === symbols.length;
    (next.disabled || (change < 0 && !back.disabled) ? back : next).focus();
  }

  back.addEventListener("click", () => move(-1));
  next.addEventListener("click", () => move(1));
  stepper.addEventListener("keydown", (event) => {
    if (event.key === "ArrowLeft" || event.key === "ArrowRight") {
      move(event.key === "ArrowLeft" ? -1 : 1);
    }
  });
  move(0);
}

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) {
    return;
  }
  const answer = target.closest(".answer");
  const figure = answer?.querySelector("figure");
  if (answer && figure && target.dataset.steps) {
    for (const word of answer.querySelectorAll("[data-steps]")) {
      word.setAttribute("aria-pressed", String(word === target));
    }
    startStepping(target, figure);
  } else if (target.classList.contains("enlarge")) {
    const enlarged = target.closest("figure")?.classList.toggle("enlarged");
    target.textContent = enlarged ? "Fit" : "Full size";
  }
});
