// Keeps the scores and comments typed on the page, and saves them as overrides.yaml together with
// those that the run was given.

/**
 * One student's answer, a mistake, or all mistakes with one language. Beside a student, the other
 * two make a decision lapse if the student hands in another answer.
 * @typedef {{exercise: string, student?: string, mistake?: string, fingerprint?: string}} Subject
 */
/** @typedef {{score: string, comment: string, fingerprint?: string}} Value Empty: no decision. */
/** @typedef {Subject & Value} Decision */
/**
 * A decision typed in this browser, kept until a run applies it.
 * @typedef {Decision & {replaces: Value, saved: boolean}} Draft
 */

/** @type {Value} */
const NONE = { score: "", comment: "" };

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
const table = /** @type {HTMLTableElement} */ (byId("scores"));
const dialog = /** @type {HTMLDialogElement} */ (byId("editor"));
const columns = [...table.rows[0].cells];
const rows = new Map([...table.tBodies[0].rows].map((row) => [row.dataset.student, row]));
const forms = find("main .decision");
const mistakes = find("[data-title]");

/** Every page opened from a disk shares one storage, so the keys name this one. */
const prefix = `nerode:${location.pathname}:`;

/** @type {(Decision & {unused: boolean})[]} */
const givenList = JSON.parse(byId("decisions").dataset.given ?? "[]");
const given = new Map(givenList.map((decision) => [keyOf(decision), decision]));

/** @type {Map<string, Draft>} */
const drafts = new Map();

/** @param {Subject} subject */
function keyOf({ exercise, student, mistake, fingerprint }) {
  return JSON.stringify(
    student === undefined && mistake !== undefined
      ? [exercise, null, null, mistake]
      : [exercise, student, student === undefined ? fingerprint : null],
  );
}

/** @param {HTMLElement} element */
function subjectOf({ dataset: { exercise = "", student, mistake, fingerprint } }) {
  return { exercise, student, mistake, fingerprint };
}

/**
 * The mistakes on the page that a decision for no one student is about.
 * @param {Subject} subject
 */
function mistakesOf({ exercise, mistake, fingerprint }) {
  return mistakes.filter(
    (it) =>
      (mistake === undefined ? it.dataset.language === fingerprint : it.dataset.key === mistake) &&
      it.closest(".exercise")?.getAttribute("data-exercise") === exercise,
  );
}

/** @param {Subject} subject */
function columnOf(subject) {
  return columns.find((heading) => heading.dataset.exercise === subject.exercise);
}

/** @param {Value} value */
function scoreOf(value) {
  const score = value.score.trim().replace(",", ".");
  return /^(\d+\.?\d{0,2}|\.\d{1,2})$/.test(score) ? String(Number(score)) : score;
}

/**
 * @param {Value} one
 * @param {Value} other
 */
function same(one, other) {
  return (
    scoreOf(one) === scoreOf(other) &&
    one.comment.trim() === other.comment.trim() &&
    (!one.fingerprint || !other.fingerprint || one.fingerprint === other.fingerprint)
  );
}

/** @param {Subject} subject */
function applied(subject) {
  return given.get(keyOf(subject)) ?? NONE;
}

/** @param {Subject} subject */
function current(subject) {
  return drafts.get(keyOf(subject)) ?? applied(subject);
}

/** @param {Decision} decision */
function isValid(decision) {
  const score = scoreOf(decision);
  const points = Number(columnOf(decision)?.dataset.points ?? Infinity);
  return (
    score === scoreOf(applied(decision)) ||
    score === "" ||
    (/^\d+(\.\d{1,2})?$/.test(score) && Number(score) <= points)
  );
}

/** The drafts that this run did not apply. */
function pending() {
  return [...drafts.values()].filter((draft) => !same(draft, applied(draft)));
}

/** Every decision, in the order of the given file and then of the keys. */
function all() {
  const typed = [...drafts].sort(([one], [other]) => (one < other ? -1 : 1));
  /** @type {Map<string, Decision>} */
  const decisions = new Map(given);
  typed.forEach(([key, draft]) => decisions.set(key, draft));
  return [...decisions.values()];
}

/**
 * @param {string} key
 * @param {Draft | undefined} draft
 */
function store(key, draft) {
  if (draft) {
    drafts.set(key, draft);
  } else {
    drafts.delete(key);
  }
  try {
    if (draft) {
      localStorage.setItem(prefix + key, JSON.stringify(draft));
    } else {
      localStorage.removeItem(prefix + key);
    }
  } catch {
    byId("no-storage").hidden = false;
  }
}

function load() {
  drafts.clear();
  try {
    for (const name of Object.keys(localStorage).filter((it) => it.startsWith(prefix))) {
      /** @type {Draft} */
      const draft = JSON.parse(localStorage.getItem(name) ?? "");
      if (columnOf(draft)) {
        drafts.set(keyOf(draft), draft);
      }
    }
  } catch {
    byId("no-storage").hidden = false;
  }
}

/**
 * Whether the run's file has the last word: it holds the draft, or was edited after it was saved.
 * @param {Draft} draft
 */
function isSettled(draft) {
  const value = applied(draft);
  return same(value, draft) || (draft.saved && value !== NONE && !same(value, draft.replaces));
}

/**
 * @param {Subject} subject
 * @param {Value} value
 */
function decide(subject, value) {
  const fingerprint = subject.student === undefined ? subject.fingerprint : languageOf(subject);
  const mistake = subject.student === undefined ? subject.mistake : undefined;
  const draft = { ...subject, ...value, mistake, fingerprint, replaces: applied(subject), saved: false };
  store(keyOf(subject), draft);
  showDecisions();
}

/**
 * A YAML string. JSON's syntax serves, once the characters that YAML forbids are escaped too.
 * @param {string} text
 */
function quoted(text) {
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function yaml() {
  const entries = all()
    .filter((decision) => !same(decision, NONE))
    .flatMap((decision) => [
      `  - exercise: ${quoted(decision.exercise)}`,
      ...(decision.student === undefined ? [] : [`    student: ${quoted(decision.student)}`]),
      ...(decision.mistake ? [`    mistake: ${quoted(decision.mistake)}`] : []),
      ...(decision.fingerprint ? [`    fingerprint: ${quoted(decision.fingerprint)}`] : []),
      ...(scoreOf(decision) ? [`    score: ${scoreOf(decision)}`] : []),
      ...(decision.comment.trim() ? [`    comment: ${quoted(decision.comment.trim())}`] : []),
    ]);
  return ["version: 1", entries.length ? "overrides:" : "overrides: []", ...entries, ""].join("\n");
}

function save() {
  const invalid = pending().find((draft) => !isValid(draft));
  if (invalid) {
    edit(invalid);
    return;
  }
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([yaml()], { type: "application/yaml" }));
  link.download = "overrides.yaml";
  link.click();
  drafts.forEach((draft, key) => store(key, { ...draft, saved: true }));
  showDecisions();
  showForms();
  byId("saved").hidden = false;
  byId("decisions").scrollIntoView();
}

/** @param {Decision} decision */
function stateOf(decision) {
  if (!isValid(decision)) {
    const points = columnOf(decision)?.dataset.points ?? "the exercise's points";
    return `Type a score from 0 to ${points}, with at most two decimals.`;
  }
  if (same(decision, applied(decision))) {
    const unused = given.get(keyOf(decision))?.unused;
    const state = unused ? "Matches no answer in this run." : "Applied.";
    return same(decision, NONE) ? inherited(decision) : state;
  }
  return drafts.get(keyOf(decision))?.saved ? "Saved. Grade again to apply it." : "Not saved yet.";
}

/**
 * What a mistake with no decision of its own gets from one for its language.
 * @param {Subject} subject
 */
function inherited(subject) {
  const fingerprint = subject.mistake && mistakesOf(subject)[0]?.dataset.language;
  return !fingerprint || same(current({ exercise: subject.exercise, fingerprint }), NONE)
    ? ""
    : "A decision for every answer with this language applies; see Decisions.";
}

/** @param {HTMLElement} form */
function fieldsOf(form) {
  if (!form.firstElementChild) {
    form.append(/** @type {HTMLTemplateElement} */ (byId("fields")).content.cloneNode(true));
  }
  return {
    score: /** @type {HTMLInputElement} */ (form.querySelector("input")),
    comment: /** @type {HTMLTextAreaElement} */ (form.querySelector("textarea")),
    state: /** @type {HTMLOutputElement} */ (form.querySelector("output")),
  };
}

/** @param {HTMLElement} form */
function showForm(form) {
  const decision = { ...subjectOf(form), ...current(subjectOf(form)) };
  const { score, comment, state } = fieldsOf(form);
  // Setting a field to what it holds would move the caret.
  if (score.value !== decision.score || comment.value !== decision.comment) {
    score.value = decision.score;
    comment.value = decision.comment;
  }
  score.setAttribute("aria-invalid", String(!isValid(decision)));
  state.value = stateOf(decision);
}

/** @param {Node} part */
function showForms(part = document) {
  for (const form of forms.filter((it) => part.contains(it))) {
    const answer = form.closest(".case");
    answer?.classList.toggle("typed", current(subjectOf(form)).score !== "");
    if (!form.closest("details:not([open])")) {
      showForm(form);
    }
  }
}

/** @param {Subject} subject */
function cellOf(subject) {
  return rows.get(subject.student)?.cells[columnOf(subject)?.cellIndex ?? -1];
}

/**
 * The fingerprint of a student's answer, if it has one.
 * @param {Subject} subject
 */
function languageOf(subject) {
  const cell = cellOf(subject);
  const shown = document.getElementById(cell?.dataset.shown ?? "");
  return (shown ?? (cell?.classList[0] === "correct" ? columnOf(subject) : null))?.dataset.language;
}

/** @param {Subject} subject */
function titleOf(subject) {
  const who =
    subject.student === undefined
      ? mistakesOf(subject)
          .map((mistake) => mistake.dataset.title)
          .join(" and ") ||
        (subject.mistake ? `mistake ${subject.mistake}` : `fingerprint ${subject.fingerprint}`)
      : (rows.get(subject.student)?.cells[0].textContent ?? subject.student);
  return `${subject.exercise}, ${who}`;
}

/** @param {Subject} subject */
function cellsOf(subject) {
  if (subject.student !== undefined) {
    return [cellOf(subject)].filter((cell) => cell !== undefined);
  }
  const { exercise } = subject;
  const cells = mistakesOf(subject)
    .filter((it) => subject.mistake || current({ exercise, mistake: it.dataset.key }).score === "")
    .flatMap((it) => [...table.querySelectorAll(`[data-shown="${it.id}"]`)]);
  return cells.filter((cell) => {
    const student = cell.closest("tr")?.dataset.student;
    return current({ exercise, student }).score === "";
  });
}

/** @param {Decision} decision */
function listItem(decision) {
  const item = document.createElement("li");
  const what = [scoreOf(decision), decision.comment.trim() && `“${decision.comment.trim()}”`];
  item.append(`${titleOf(decision)}: ${what.filter(Boolean).join(", ") || "withdrawn"} `);
  const state = item.appendChild(document.createElement("span"));
  state.className = "quiet";
  state.textContent = `${stateOf(decision)} `;
  const change = item.appendChild(document.createElement("button"));
  change.className = "screen";
  change.textContent = "Change";
  change.addEventListener("click", () => edit(decision));
  return item;
}

function showDecisions() {
  const listed = all().filter((it) => !same(it, NONE) || applied(it) !== NONE);
  byId("decision-list").replaceChildren(...listed.map(listItem));
  table.querySelectorAll("[data-typed]").forEach((cell) => cell.removeAttribute("data-typed"));
  for (const draft of pending().filter((it) => isValid(it) && scoreOf(it) !== "")) {
    cellsOf(draft).forEach((cell) => cell.setAttribute("data-typed", scoreOf(draft)));
  }
  const unsaved = pending().filter((draft) => !draft.saved).length;
  byId("save").classList.toggle("unsaved", unsaved > 0);
  byId("unsaved").textContent = unsaved > 0 ? ` (${unsaved})` : "";
}

/**
 * Opens the dialog for a student's answer or for a mistake.
 * @param {Subject} subject
 */
function edit(subject) {
  const [form] = find("dialog .decision");
  for (const name of /** @type {const} */ (["exercise", "student", "mistake", "fingerprint"])) {
    form.toggleAttribute(`data-${name}`, false);
    if (subject[name] !== undefined) {
      form.dataset[name] = subject[name];
    }
  }
  const column = columnOf(subject);
  const row = rows.get(subject.student);
  const cell = column && cellOf(subject);
  const status = byId("filter").querySelector(`[value="${cell?.classList[0]}"]`)?.textContent;
  const score = cell?.textContent?.replace("–", "0");
  byId("editor-title").textContent = titleOf(subject);
  byId("editor-result").textContent = cell ? `${status}: ${score} of ${column.dataset.points}.` : "";
  const page = row?.querySelector("a")?.getAttribute("href");
  showLink("editor-page", cell && `${page}#${column.dataset.anchor}`);
  showLink("editor-answer", cell?.dataset.shown && `#${cell.dataset.shown}`);
  showForm(form);
  dialog.showModal();
}

/**
 * @param {string} id
 * @param {string | undefined} address
 */
function showLink(id, address) {
  byId(id).hidden = !address;
  byId(id).setAttribute("href", address ?? "");
}

/** @param {Event} event */
function editTarget({ target }) {
  if (target instanceof HTMLTableCellElement && target.matches("#scores td:not(.total)")) {
    const exercise = columns[target.cellIndex].dataset.exercise ?? "";
    edit({ exercise, student: target.closest("tr")?.dataset.student });
  } else if (target instanceof HTMLButtonElement && target.dataset.exercise) {
    edit(subjectOf(target));
  }
}

document.addEventListener("input", ({ target }) => {
  const form = target instanceof Element && target.closest(".decision");
  if (form instanceof HTMLElement) {
    const { score, comment } = fieldsOf(form);
    decide(subjectOf(form), { score: score.value, comment: comment.value });
    showForm(form);
    showForms();
  }
});
document.addEventListener("toggle", ({ target }) => showForms(/** @type {Node} */ (target)), true);
dialog.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target instanceof HTMLInputElement) {
    event.preventDefault();
    dialog.close();
  }
});
byId("done").addEventListener("click", () => dialog.close());
document.addEventListener("click", editTarget);
table.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target instanceof HTMLTableCellElement) {
    event.preventDefault();
    editTarget(event);
  }
});
byId("save").addEventListener("click", save);
addEventListener("beforeunload", (event) => {
  if (!byId("no-storage").hidden && pending().some((draft) => !draft.saved)) {
    event.preventDefault();
  }
});
// Decisions typed in another tab must be in the file that this one saves.
addEventListener("storage", () => {
  load();
  showDecisions();
  showForms();
});

load();
drafts.forEach((draft, key) => isSettled(draft) && store(key, undefined));
showDecisions();
showForms();
