// The form and the text tab. The server makes the form, and applies each edit to the text.

import { announce, change, inTurn, isLastInTurn, keep, onChange, sent, state, textBefore, undoTo } from "./case.js";
import { morph } from "./morph.js";
import { $, ask, complain, element, sentence, showTab } from "./page.js";

const PAUSE = 1000; // milliseconds without typing in the text, after which undo has a new step
// A number with a unit of its own. "1e" is only on its way to a power of ten.
const WITH_UNIT = /^\s*([-+−]?[\d.,]+(?: \d{3})*(?:e[-+]?\d+)?) *(?!e[-+]?\d*$)([\p{L}°%€£$].*)$/iu;

let drawn = { html: "" }; // the latest form, with the text and the view that it is of
let notes = { faults: [], defaults: {} };
let burst = 1;
let typedIn = null; // the box whose text is the user's, and not yet the server's
let isTyping = false; // there, and has not just moved to it
let newest = null;

const subject = () => JSON.stringify([sent(), state.view]);

async function refresh() {
  const of = subject();
  if (drawn.of !== of) drawn = { ...(await ask("form", { ...sent(), view: state.view })), of };
  if (isLastInTurn()) draw();
}

function draw() {
  morph($("form"), element("div", { innerHTML: drawn.html }), isInUse);
  if ($("source").value !== state.text) $("source").value = state.text;
  // A box that was emptied keeps its unit, or the same number typed again would mean another amount.
  for (const unit of $("form").querySelectorAll("[name=unit]")) {
    const { key } = unit.closest(".entry").dataset;
    if (!$(`value/${key}`).value) unit.value = state.view[`${key}/unit`] ?? unit.value;
  }
  annotate();
}

// A unit and a source are not stored without a value, so they wait in their boxes for one.
function isInUse(box) {
  const entry = box.closest(".entry");
  if (!entry) return true;
  if (!entry.contains(typedIn)) return false;
  const value = entry.querySelector("[name=value]");
  return !value.value || (isTyping && (box === typedIn || typedIn === value));
}

async function apply(edit, id = null) {
  const view = { ...state.view };
  const answer = await ask("form", { ...sent(), text: textBefore(id), view, edit }).catch(complain);
  if (answer) {
    change(answer.text, id);
    drawn = { ...answer, of: JSON.stringify([sent(), view]) };
  } else endBurst(); // so that the box goes back to what the case says
  await announce();
}

// Of the keystrokes of one burst that are waiting their turn, only the last matters.
function typed(task) {
  const mine = { burst };
  if (newest?.burst === burst) newest.isOvertaken = true;
  newest = mine;
  document.dispatchEvent(new Event("typing"));
  inTurn(() => mine.isOvertaken || task(mine.burst));
}

function lineage(key) {
  const ends = [...key.matchAll(/\.| \(|$/g)];
  return ends.map((end) => key.slice(0, end.index));
}

function reveal(key) {
  for (const each of lineage(key)) state.view[each] = true;
}

const nearest = (key) => lineage(key).map((each) => $(`key/${each}`)).findLast(Boolean);

function focusOn(part) {
  const box = part?.matches("input") ? part : part?.querySelector("[name=value]");
  (box ?? part?.querySelector("button"))?.focus({ preventScroll: true });
  part?.scrollIntoView({ block: "nearest" });
}

export function goTo(key) {
  reveal(key);
  showTab("form");
  inTurn(async () => {
    await refresh();
    nearest(key)?.scrollIntoView({ block: "center" });
    focusOn(nearest(key));
  });
}

export function showNotes(faults, defaults = {}) {
  const known = new Set(notes.faults.map((fault) => fault.key));
  notes = { faults, defaults };
  for (const { key } of faults) if (key && !known.has(key)) reveal(key);
  inTurn(async () => {
    await refresh();
    if (faults.length) typedIn?.closest(".entry")?.scrollIntoView({ block: "nearest" });
  });
}

function annotate() {
  for (const { key, message } of notes.faults) {
    const part = key && nearest(key);
    if (!part) continue;
    const rest = key.slice(part.dataset.key.length).replace(/^\./, "");
    $(`fault/${part.dataset.key}`).append(`${rest ? `${rest}: ${message}` : sentence(message)}\n`);
    const box = $(`value/${part.dataset.key}`);
    box?.setAttribute("aria-invalid", true);
    if (box?.options && !box.value) box.options[0].text = "Choose…";
  }
  for (const [key, [value, source]] of Object.entries(notes.defaults)) {
    const box = $(`value/${key}`);
    if (!box || box.value || box.placeholder) continue;
    // The value is in the unit that was offered, which the user may since have changed.
    const unit = box.parentNode.querySelector("[name=unit]") ?? { value: "", defaultValue: "" };
    if (unit.value === unit.defaultValue) box.placeholder = value;
    const amount = `${value} ${unit.defaultValue}`.trim();
    $(`origin/${key}`).textContent = `Default: ${amount}${source && ` (${source})`}`;
  }
}

export function endBurst() {
  burst += 1;
  typedIn = null;
}

// The unit box always has the unit that counts, wherever it was last typed.
function keepOneUnit(entry, typedBox) {
  const [value, unit] = ["value", "unit"].map((name) => entry.querySelector(`[name=${name}]`));
  const [, number, own] = (unit && value.value.match(WITH_UNIT)) || [];
  if (own && typedBox === value) unit.value = own.trim();
  else if (own) value.value = number;
}

$("form").addEventListener("input", ({ target }) => {
  const entry = target.closest(".entry");
  if (!entry) return;
  [typedIn, isTyping] = [target, true];
  state.view[entry.dataset.key] = true; // so that it stays when it is cleared
  keepOneUnit(entry, target);
  const boxes = { kind: entry.dataset.kind };
  for (const box of entry.querySelectorAll("[name]")) boxes[box.name] = box.value;
  if ("unit" in boxes) state.view[`${entry.dataset.key}/unit`] = boxes.unit;
  const edit = { verb: "set", place: JSON.parse(entry.dataset.place), boxes };
  typed((id) => apply(edit, id));
});

$("form").addEventListener("focusout", ({ target, relatedTarget }) => {
  if (!typedIn) return;
  if (typedIn.closest(".entry").contains(relatedTarget)) [typedIn, isTyping] = [relatedTarget, false];
  else if (document.activeElement !== target) endBurst(); // and not just the window's focus
  inTurn(refresh);
});

// The view is by key, so what was open follows a row to its new place.
function renumber(list, renumbered) {
  const entries = Object.entries(state.view).map(([key, value]) => {
    const [, row, rest] = (key.startsWith(list) && key.slice(list.length).match(/^\.(\d+)(.*)/)) || [];
    return [row ? `${list}.${renumbered(Number(row))}${rest}` : key, value];
  });
  state.view = Object.fromEntries(entries);
}

function opened(key) {
  reveal(key);
  state.view[`${key}.*`] = true;
  return () => focusOn($(`key/${key}`));
}

// Prepares the view, and gives what puts the focus where it belongs afterwards.
function follow({ verb, count }, key, place) {
  if (verb === "add" || verb === "row") return opened(verb === "add" ? key : `${key}.${count}`);
  const [row, above] = [place.at(-1), lineage(key).at(-2)];
  if (verb === "remove") {
    if (typeof row === "number") renumber(above, (at) => (at === row ? "gone" : at - (at > row)));
    else for (const each in state.view) if (lineage(each).includes(key)) delete state.view[each];
    return () => ($(`fold/${key}`) ?? $(`fold/${above}`))?.focus();
  }
  const other = row + (verb === "up" ? -1 : 1);
  renumber(above, (at) => (at === row ? other : at === other ? row : at));
  return () => [verb, "fold"].map((id) => $(`${id}/${above}.${other}`)).find((it) => !it.disabled).focus();
}

$("form").addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  const { fold, show, verb } = button?.dataset ?? {};
  if (verb) {
    const { key, place } = button.closest(".group").dataset;
    $("form").inert = true; // or a key typed now would land on the row that takes this one's place
    inTurn(async () => {
      const [text, view] = [state.text, { ...state.view }];
      const refocus = follow(button.dataset, key, JSON.parse(place));
      await apply({ verb, place: JSON.parse(place) }).then(draw).finally(() => ($("form").inert = false));
      if (state.text !== text) undoTo(view);
      refocus();
    });
  } else if (fold || show) {
    state.view[fold ?? show] = button.ariaExpanded !== "true";
    if (button.matches(".absent > .head > .fold")) state.view[`${fold}.*`] = true;
    keep();
    inTurn(refresh).then(() => show && focusOn($(`key/${show}`)));
  }
});

$("form").addEventListener("submit", (event) => {
  event.preventDefault();
  const { key, place } = event.target.closest(".group").dataset;
  const name = event.target.elements.name.value.trim();
  event.target.reset();
  if ($(`key/${key}.${name}`)) return goTo(`${key}.${name}`);
  inTurn(async () => {
    const refocus = opened(`${key}.${name}`);
    await apply({ verb: "name", key, place: JSON.parse(place), name });
    refocus();
  });
});

let pausing;
$("source").addEventListener("input", ({ target: { value } }) => {
  clearTimeout(pausing);
  pausing = setTimeout(() => (burst += 1), PAUSE);
  typed((id) => (change(value, id), announce()));
});
$("source").addEventListener("blur", () => (clearTimeout(pausing), endBurst()));

onChange(refresh);
