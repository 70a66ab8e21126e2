// The bar, the tabs and the keyboard, and what is shown first.

import { announce, file, inTurn, isUnsaved, onChange, retrace, state } from "./case.js";
import { open, save } from "./files.js";
import { endBurst } from "./form.js";
import { $, ask, showTab } from "./page.js";
import { closeWorking } from "./results.js";

onChange(() => {
  const name = file().name || "New case";
  $("name").textContent = name;
  $("unsaved").hidden = !isUnsaved();
  document.title = `${isUnsaved() ? "• " : ""}${name} – tracecalc`;
  $("undo").disabled = !state.past.length;
  $("redo").disabled = !state.future.length;
  for (const button of document.querySelectorAll("[data-needs-case]")) button.disabled = false;
});

function travel(from, to) {
  endBurst();
  inTurn(() => (retrace(from, to), announce()));
}

const undo = ($("undo").onclick = () => travel("past", "future"));
const redo = ($("redo").onclick = () => travel("future", "past"));
$("save").onclick = () => inTurn(save);
$("save-as").onclick = () => inTurn(() => save(true));

$("tabs").addEventListener("click", ({ target }) => {
  if (target.matches("button")) showTab(target.getAttribute("aria-controls"));
});
$("tabs").addEventListener("keydown", ({ key, target }) => {
  const tab = { ArrowLeft: target.previousElementSibling, ArrowRight: target.nextElementSibling }[key];
  tab?.focus();
  tab?.click();
});

document.addEventListener("keydown", (event) => {
  if ($("dialog").open || !file()) return;
  if (event.key === "Escape") return closeWorking();
  if (event.key === "F6") {
    event.preventDefault();
    const side = $("answer").contains(event.target) ? $("tabs").querySelector("[aria-selected=true]") : $("results");
    return side.focus();
  }
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const history = event.target.closest("form") ? {} : { z: event.shiftKey ? redo : undo, y: redo };
  const action = { ...history, s: $("save").onclick }[event.key.toLowerCase()];
  if (action) event.preventDefault();
  action?.();
});

addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());

inTurn(async () => {
  const { first, exists } = document.body.dataset;
  showTab(file() ? "form" : "start");
  if (!file()) return exists ? open(await ask("read", { name: first })) : $("designation").focus();
  // With nothing unsaved, the file is the truth, and it may have changed.
  const found = isUnsaved() ? null : await ask("read", { name: file().name }).catch(() => null);
  return found && found.stamp !== file().stamp ? open(found) : announce();
});
