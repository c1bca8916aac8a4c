// Steps through a counterexample on the diagram beside it. The grader has worked the steps out.

/** @typedef {[states: number[], edges: string[]]} Step Where a prefix leads, and by which arrows. */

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
 * @param {Step[]} steps those taken so far, of which the last is the current one
 */
function highlight(figure, steps) {
  const parts = steps.map(([states, edges]) => [...states.map(String), ...edges]);
  const visited = new Set(parts.flat());
  const current = new Set(parts.at(-1));
  for (const group of figure.querySelectorAll("g")) {
    const part = group.dataset.state ?? group.dataset.edge ?? "";
    group.classList.toggle("path", visited.has(part));
    group.classList.toggle("current", current.has(part));
  }
}

/**
 * @param {string[]} symbols
 * @param {number} read how many of them
 * @param {string[]} names the states that they lead to
 * @param {boolean} accepted
 */
function narration(symbols, read, names, accepted) {
  const prefix = symbols.slice(0, read).join("");
  const states = names.length === 1 ? names[0] : `{${names.join(", ")}}`;
  let text = read === 0 ? `Starts in ${states}.` : `After ${prefix}: in ${states}.`;
  if (names.length === 0) {
    text = `After ${prefix}: in no state.`;
  }
  if (read < symbols.length) {
    return text;
  }
  return `${text} ${accepted ? "Accepted, but should be rejected." : "Rejected, but should be accepted."}`;
}

/**
 * @param {HTMLElement} button a word's
 * @param {HTMLElement} figure
 */
function startStepping(button, figure) {
  /** @type {Step[]} */
  const steps = JSON.parse(button.dataset.steps ?? "[]");
  /** @type {string[]} */
  const names = JSON.parse(figure.dataset.names ?? "[]");
  const symbols = [...(button.dataset.word ?? "")];
  figure.querySelectorAll(".stepper, .path-key").forEach((old) => old.remove());
  const stepper = add(figure, "div");
  stepper.className = "stepper";
  const tape = add(stepper, "div");
  tape.className = "tape";
  const cells = symbols.map((symbol) => add(tape, "span", symbol));
  const story = add(stepper, "p");
  story.setAttribute("aria-live", "polite");
  const back = add(stepper, "button", "← Back");
  const next = add(stepper, "button", "Next →");
  let read = 0;

  /** @param {number} change */
  function move(change) {
    read = Math.max(0, Math.min(symbols.length, read + change));
    cells.forEach((cell, index) => cell.classList.toggle("read", index < read));
    highlight(figure, steps.slice(0, read + 1));
    const current = steps[read][0].map((state) => names[state]);
    story.textContent = narration(symbols, read, current, "accepted" in button.dataset);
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
