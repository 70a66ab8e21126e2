// The results, which follow the text, and the working of any one of them.

import { onChange, sent, state } from "./case.js";
import { goTo, showNotes } from "./form.js";
import { $, ask, complain, element } from "./page.js";

const TAB = crypto.randomUUID();
const SETTLING = 120; // milliseconds after a keystroke
const SLOW = 400;

let asked = null; // the latest request; an answer to any other is dropped
let shown = null; // the case that the results are of
let shownFile = null;
let timer, clock;

function markStale(isStale) {
  $("answer").classList.toggle("stale", isStale && Boolean(shown));
}

function showProgress(isBusy) {
  clearInterval(clock);
  $("answer").ariaBusy = isBusy;
  $("progress").hidden = true;
  const started = performance.now();
  const tick = () => {
    const seconds = Math.floor((performance.now() - started) / 1000);
    $("progress").lastChild.textContent = `Calculating${seconds ? `, ${seconds} s` : ""}. You can go on typing.`;
    $("progress").hidden = false;
    if (!$("refusal").hidden) showFaults([]); // it was of an earlier text
    $("stale").hidden = !shown;
  };
  if (isBusy) clock = setInterval(tick, SLOW);
}

function showFaults(texts, defaults) {
  const faults = texts.map((text) => {
    const [, key = "", message = text] = text.match(/^((?:[^\s:]| \([^)]*\))+): (.*)/s) ?? [];
    return { key, message };
  });
  const items = faults.map(({ key, message }) => {
    const link = key && element("button", { className: "link", onclick: () => goTo(key) }, key);
    return element("li", {}, link, key && ": ", message);
  });
  $("refusal").lastChild.replaceChildren(...items);
  $("refusal").hidden = !faults.length;
  showNotes(faults, defaults);
}

async function rate(mine) {
  const answer = await ask("results", { ...mine, tab: TAB }).catch((error) => ({ faults: [error.message] }));
  if (asked !== mine) return;
  if (answer.overtaken) return rate(mine);
  if (answer.html) {
    shown = mine;
    $("results").innerHTML = answer.html;
    if (trail.length) showStep();
  }
  showProgress(false);
  showFaults(answer.faults, answer.defaults);
  markStale(!answer.html);
  $("stale").hidden = !shown || Boolean(answer.html);
}

onChange(() => {
  if (state.file !== shownFile) {
    [shown, shownFile] = [null, state.file];
    $("results").replaceChildren();
    $("stale").hidden = true;
    showFaults([]);
    closeWorking();
  }
  asked = sent();
  markStale(true);
  showProgress(true);
  clearTimeout(timer);
  timer = setTimeout(rate, SETTLING, asked);
});

document.addEventListener("typing", () => {
  asked = null;
  markStale(true);
});

let trail = []; // the steps that were opened, each from the one before

async function showStep() {
  const step = trail.at(-1);
  const answer = await ask("step", { ...shown, step: step.name, tab: TAB }).catch(complain);
  if (!answer?.html || step !== trail.at(-1)) return;
  $("step").innerHTML = answer.html;
  step.symbol = $("step").querySelector(".symbol")?.cloneNode(true) ?? step.name;
  const crumbs = trail.map(({ symbol, name }, at) =>
    element("button", { onclick: () => open(trail.slice(0, at + 1)) }, symbol ?? name),
  );
  $("trail").replaceChildren(...crumbs);
  $("working").hidden = false;
}

async function open(steps) {
  trail = steps;
  await showStep();
  $("working").focus();
  $("step").scrollTop = 0;
}

let opener = null;
export function closeWorking() {
  if ($("working").contains(document.activeElement)) (opener?.isConnected ? opener : $("results")).focus();
  trail = [];
  $("working").hidden = true;
}

$("answer").addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#step/']");
  const key = event.target.closest("[data-go]")?.dataset.go;
  if (key) goTo(key);
  if (!link) return;
  event.preventDefault();
  const step = { name: decodeURIComponent(link.hash.slice("#step/".length)) };
  const isDeeper = $("working").contains(link);
  if (!isDeeper) opener = link;
  open(isDeeper ? [...trail, step] : [step]);
});
$("close-working").onclick = closeWorking;
