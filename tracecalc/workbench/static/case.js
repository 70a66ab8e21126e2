// The case: its text, the file that it belongs to, and its history. All of it outlives a reload.

import { $, complain } from "./page.js";

const SHELF = `tracecalc ${document.body.dataset.folder} ${document.body.dataset.first}`;
const MOST_UNDONE = 200;

// `files` has the name, stamp and saved text of each case that was opened; `file` is a place in it.
export const state = { text: "", file: -1, files: [], past: [], future: [], view: {} };
Object.assign(state, JSON.parse(sessionStorage.getItem(SHELF)));

export const file = () => state.files[state.file];
export const sent = () => ({ text: state.text, name: file()?.name ?? "" });
export const isUnsaved = () => Boolean(file()) && state.text !== file().saved;

const listeners = [];
export const onChange = (listener) => listeners.push(listener);

export function keep() {
  try {
    sessionStorage.setItem(SHELF, JSON.stringify(state));
  } catch {
    // The history of a large case can be more than the browser will hold.
    const files = state.files.map((each) => (each === file() ? each : null));
    sessionStorage.setItem(SHELF, JSON.stringify({ ...state, files, past: [], future: [] }));
  }
}

export async function announce() {
  keep();
  await Promise.all(listeners.map((listener) => listener()));
}

// Whatever reads or changes the text waits its turn, so that nothing works on an older one.
let queue = Promise.resolve();
let waiting = 0;
export const isLastInTurn = () => waiting <= 1;
export function inTurn(task) {
  waiting += 1;
  $("case").ariaBusy = true;
  queue = queue.then(task).catch(complain).finally(() => ($("case").ariaBusy = --waiting > 0));
  return queue;
}

// The keystrokes of one burst are undone together, and each is applied to the text before them
// all. So a key keeps its line and its comment though its box was empty for a moment.
let burst = null;
export const textBefore = (id) => (id && burst?.id === id ? burst.text : state.text);

export function change(text, id = null, place = state.file) {
  if (text === state.text && place === state.file) return;
  if (!id || burst?.id !== id) {
    if (file()) state.past = [...state.past.slice(1 - MOST_UNDONE), now()];
    burst = { id, text: state.text };
  }
  Object.assign(state, { text, file: place, future: [] });
}

export function begin({ text, name = "", stamp = "" }) {
  state.view = {};
  change(text, null, state.files.push({ name, stamp, [stamp ? "saved" : "untouched"]: text }) - 1);
}

// The view follows rows that change places, so undoing that takes it back too.
export function undoTo(view) {
  state.past.at(-1).view = view;
  keep();
}

export function retrace(from, to) {
  if (!state[from].length) return;
  const then = state[from].pop();
  state[to].push(then.view ? { ...now(), view: state.view } : now());
  Object.assign(state, then);
  burst = null;
}

const now = () => ({ text: state.text, file: state.file });
