// What the other scripts share: requests, messages and questions.

export const $ = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const sentence = (text) => text.replace(/^\p{Ll}(?=\p{Ll}|\s)/u, (it) => it.toUpperCase());

export async function post(route, body) {
  const json = { headers: { "Content-Type": "application/json" } };
  const sent = body instanceof FormData ? { body } : { ...json, body: JSON.stringify(body) };
  const response = await fetch(route, { method: "POST", ...sent }).catch(() => {
    throw new Error("tracecalc is no longer running. To keep unsaved work, copy it from the Text tab.");
  });
  if (response.ok) return response;
  const { error } = await response.json().catch(() => ({ error: response.statusText }));
  throw Object.assign(new Error(error), { status: response.status });
}

export const ask = async (route, body) => (await post(route, body)).json();

let fading;
export function tell(text, kind = "") {
  clearTimeout(fading);
  Object.assign($("toast"), { textContent: text, className: kind, hidden: !text });
  if (kind !== "busy") fading = setTimeout(() => ($("toast").hidden = true), kind ? 12000 : 3000);
}

export const complain = (error) => tell(error.message, "bad");

// Gives the label of the button that was pressed, or "" for Escape. The first is the default.
export function choose(title, body, labels, kind = "") {
  const dialog = $("dialog");
  $("dialog-title").textContent = title;
  $("dialog-body").replaceChildren(body);
  const buttons = labels.map((label) => element("button", { value: label }, label));
  buttons[0].className = "primary";
  dialog.querySelector("footer").replaceChildren(...buttons);
  Object.assign(dialog, { className: kind, returnValue: "" }).showModal();
  (dialog.querySelector("input") ?? buttons[0]).focus();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue)));
}

export function showTab(name) {
  for (const tab of $("tabs").children) {
    const panel = $(tab.getAttribute("aria-controls"));
    panel.hidden = panel.id !== name;
    tab.ariaSelected = !panel.hidden;
  }
}
