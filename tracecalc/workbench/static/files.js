// Cases that come and go: starting, opening, saving, downloading, and files that are dropped in.

import { announce, begin, file, inTurn, isUnsaved, sent, state } from "./case.js";
import { $, ask, choose, complain, element, post, sentence, showTab, tell } from "./page.js";

const stem = (name) => name.replace(/(\.toml)+$/i, "");
const paragraph = (text) => element("p", {}, text);

async function mayLeave() {
  if (!isUnsaved() || state.text === file().untouched) return true;
  const warning = paragraph("This case has changes that are not saved. Undo will bring it back.");
  return (await choose("Leave this case?", warning, ["Leave it", "Cancel"])) === "Leave it";
}

export async function open(found) {
  begin(found);
  showTab("form");
  $("form").scrollTop = 0;
  $("form").focus();
  await announce();
}

async function start(route, request) {
  const found = await ask(route, request);
  if (await mayLeave()) await open(found);
}

$("designate").onsubmit = (event) => {
  event.preventDefault();
  $("designation-fault").textContent = "";
  const refuse = (error) => ($("designation-fault").textContent = sentence(error.message));
  inTurn(() => start("start", { designation: $("designation").value }).catch(refuse));
};

$("start").addEventListener("click", ({ target }) => {
  const { example, file: name } = target.closest("button")?.dataset ?? {};
  if (example || name) inTurn(() => (example ? start("start", { example }) : start("read", { name })));
});

function offer(name) {
  if ([...$("files").children].some((each) => each.dataset.file === name)) return;
  $("files").appendChild(element("button", { className: "choice" }, name)).dataset.file = name;
  $("files").hidden = false;
}

async function askName() {
  const value = file().name || document.body.dataset.first || "case.toml";
  const box = element("input", { value, ariaLabel: "File name", spellcheck: false });
  const body = element("div", {}, box, paragraph(`In ${document.body.dataset.folder}`));
  const answer = choose("Save the case as", body, ["Save", "Cancel"]);
  box.setSelectionRange(0, stem(value).length);
  return (await answer) === "Save" && box.value.trim() && `${stem(box.value.trim())}.toml`;
}

export async function save(isRenamed = false) {
  const name = isRenamed || !file().name ? await askName() : file().name;
  if (!name) return;
  const request = { name, text: state.text, stamp: name === file().name ? file().stamp : "" };
  let saved;
  try {
    saved = await ask("save", request);
  } catch (error) {
    if (error.status !== 409) throw error;
    const title = request.stamp ? `${name} has changed on disk` : `${name} exists already`;
    const warning = paragraph("If you replace it, what it now holds is lost.");
    const answer = await choose(title, warning, ["Cancel", "Replace it", "Save as…", "Open that one"]);
    if (answer === "Save as…") return save(true);
    if (answer === "Open that one") return start("read", { name });
    if (answer !== "Replace it") return;
    saved = await ask("save", { ...request, replace: true });
  }
  Object.assign(file(), { name, stamp: saved.stamp, saved: request.text, untouched: null });
  offer(name);
  tell(`Saved ${name}`);
  await announce();
}

async function download(ending, request) {
  const name = (stem(request.name) || "note") + ending;
  tell(`Writing ${name}…`, "busy");
  const response = await post("note", { ...request, ending });
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: name }).click();
  setTimeout(URL.revokeObjectURL, 60000, href);
  const flaws = JSON.parse(response.headers.get("Flaws"));
  tell([`Downloaded ${name}`, ...flaws].join(": "), flaws.length ? "bad" : "");
}

$("formats").addEventListener("click", ({ target }) => {
  const ending = target.closest("button")?.dataset.ending;
  if (!ending) return;
  $("formats").hidePopover();
  inTurn(() => void download(ending, sent()).catch(complain));
});

async function examine(dropped) {
  const largest = Number(document.body.dataset.largest);
  if (dropped.size > largest) throw new Error(`${dropped.name} is over the limit of ${largest / 1e6} MB`);
  const isNote = /\.(pdf|html?)$/i.test(dropped.name);
  if (!isNote && !file()) throw new Error("To check a hand calculation, first open its case.");
  const body = new FormData();
  body.set("file", dropped);
  body.set("name", sent().name);
  body.set("text", new Blob([state.text]));
  tell(`${isNote ? "Verifying" : "Checking"} ${dropped.name}…`, "busy");
  const found = await ask(isNote ? "verify" : "check", body);
  tell("");
  const [title, kind] = [`${dropped.name}: ${found.status}`, found.passed ? "pass" : "fail"];
  if (!isNote) {
    const frame = element("iframe", { sandbox: "", title: "The comparison", srcdoc: found.page });
    return choose(title, frame, ["Close"], `wide ${kind}`);
  }
  const report = element("pre", {}, found.report);
  if ((await choose(title, report, ["Close", "Reopen its case"], kind)) !== "Reopen its case") return;
  inTurn(async () => {
    if (!(await mayLeave())) return;
    await open(await ask("recover", body));
    offer(file().name);
    tell(`Recovered as ${file().name}`);
  });
}

const receive = (dropped) => dropped && inTurn(() => void examine(dropped).catch(complain));

$("choose").onclick = () => $("file").click();
$("file").onchange = ({ target }) => {
  receive(target.files[0]);
  target.value = "";
};
for (const kind of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(kind, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", kind === "dragover");
    if (kind === "drop") receive(event.dataTransfer.files[0]);
  });
}
