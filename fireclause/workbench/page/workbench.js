// The files, the buttons, and the check that follows each edit.
import { ask, work } from "./asking.js";
import { Editor } from "./editor.js";
import { derivationPane, markVerdict, verdictPane } from "./results.js";
import { say, speak } from "./words.js";

const WATCH = 1500; // ms between two looks at the folder
const PAUSE = 150; // ms without a keystroke before the check
const byId = (id) => document.getElementById(id);
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const folderOf = (name) => name.slice(0, name.lastIndexOf("/") + 1);
const isText = (name) => name.toLowerCase().endsWith(".fire");

const opened = new Map(); // by name: the editor's state, and the text and the version on the disk
let names = [];
let ticked = new Set();
let current = "";
let elements = [];
let read = {}; // the version of each file that the verdicts rest on
let chosen = "";
let edits = 0; // an answer to an earlier text is not shown
let isChecking = false;
let timer;
const watched = new Set(); // all that a check has read, whether it is listed or not
let stamp; // of the folder, when it was last looked at
let saving = Promise.resolve(); // one save after the other

const editor = new Editor(byId("editor"), (job, before) => ask(`job/${job}`, order({ name: current, before })), edited);
const showVerdicts = verdictPane((number) => derive(elements[number]));
const showDerivation = derivationPane(reach);

const textOf = (name) => (name === current ? editor.view.state : opened.get(name).state).doc.toString();
const isUnsaved = (name) => opened.has(name) && textOf(name) !== opened.get(name).saved;

function order(more = {}, known = read) {
  const unsaved = Object.fromEntries(names.filter(isUnsaved).map((name) => [name, textOf(name)]));
  const versions = { ...known, ...Object.fromEntries([...opened].map(([name, file]) => [name, file.version])) };
  const choices = Object.fromEntries(["language", "detail", "variant", "product"].map((id) => [id, byId(id).value]));
  return { files: names.filter((name) => ticked.has(name)), unsaved, versions, ...choices, ...more };
}

// Files

async function list() {
  const answer = await ask("list");
  if (answer.errors) return showErrors(answer.errors);
  names = [...new Set([...answer.files, ...opened.keys()])];
  byId("folder").textContent = answer.folder;
  byId("start").replaceChildren(make("option", { value: "", textContent: say("Start from …") }));
  for (const [sort, label] of [["starter", "Starters"], ["example", "Examples"]]) {
    const group = byId("start").appendChild(make("optgroup", { label: say(label) }));
    group.append(...answer[`${sort}s`].map((name) => make("option", { value: `${sort} ${name}`, textContent: name })));
  }
  showFiles();
}

function showFiles() {
  const rows = names.map((name) => {
    const box = make("input", { type: "checkbox", checked: ticked.has(name), ariaLabel: name });
    box.onchange = () => {
      if (!ticked.delete(name)) ticked.add(name);
      edited();
    };
    const textContent = isUnsaved(name) ? `${name} •` : name;
    const button = make("button", { textContent, disabled: !isText(name), className: name === current ? "open" : "" });
    button.onclick = () => open(name);
    const row = make("li");
    row.append(box, button);
    return row;
  });
  byId("files").replaceChildren(...rows);
  byId("editor").hidden = !current;
  byId("empty").hidden = Boolean(current);
  for (const id of ["save", "save-as", "report", "schedule", "size", "compare"]) byId(id).disabled = !current;
}

// Takes over what is on the disk, unless there are unsaved edits.
async function load(name) {
  const answer = await ask("open", { name });
  if (answer.errors && isUnsaved(name)) opened.get(name).version = ""; // the edits can be saved anew
  else if (answer.errors && opened.delete(name) && name === current) current = "";
  if (answer.errors || isUnsaved(name) || opened.get(name)?.version === answer.version) return answer;
  const state = editor.stateFor(answer.text);
  opened.set(name, { state, saved: state.doc.toString(), version: answer.version });
  if (name === current) editor.view.setState(state);
  return answer;
}

// A file of another folder brings the files beside it, as another project.
async function open(name) {
  const answer = await load(name);
  if (!opened.has(name)) return tell(answer);
  if (current) opened.get(current).state = editor.view.state;
  if (!ticked.has(name) && (!current || folderOf(name) !== folderOf(current))) {
    ticked = new Set(names.filter((other) => isText(other) && folderOf(other) === folderOf(name)));
    byId("variant").replaceChildren();
  }
  current = name;
  editor.view.setState(opened.get(name).state);
  edited();
  editor.view.focus();
}

async function save(name) {
  if (!isUnsaved(name)) return;
  const text = textOf(name);
  const answer = await ask("save", { name, text, version: opened.get(name).version });
  if (answer.errors) return tell(answer);
  Object.assign(opened.get(name), { saved: text, version: answer.version });
  edited();
}

async function create(text, suggested, replacing) {
  const typed = prompt(say("Name of the file"), folderOf(current) + suggested);
  if (!typed) return;
  const answer = await ask("save", { name: isText(typed) ? typed : `${typed}.fire`, text });
  if (answer.errors) return tell(answer);
  const name = answer.name;
  await list();
  ticked.delete(replacing);
  if (replacing || folderOf(name) === folderOf(current)) ticked.add(name);
  await open(name);
  if (replacing && replacing !== name) opened.delete(replacing);
  await list();
}

async function adopt(answer) {
  if (answer.errors) return tell(answer);
  await list();
  await open(answer.added.find(isText));
}

// The check

function edited() {
  edits += 1;
  document.body.classList.add("stale");
  showFiles();
  clearTimeout(timer);
  timer = setTimeout(check, PAUSE);
}

async function check() {
  if (isChecking || !(current || ticked.size)) return;
  isChecking = true;
  const asked = edits;
  const answer = await work("check", order({}, {}));
  isChecking = false;
  if (answer.changed) return refresh();
  if (asked !== edits) return check();
  showErrors(answer.errors ?? []);
  showVerdicts(answer.html ?? "");
  elements = answer.elements ?? [];
  if (!elements.includes(chosen)) showDerivation("");
  document.body.classList.remove("stale");
  const isSame = JSON.stringify(read) === JSON.stringify(answer.read);
  if (!isSame && byId("answer").dataset.ofProject === "true") byId("answer").close();
  read = answer.read ?? {};
  for (const name of Object.keys(read)) watched.add(name);
  showUnread(answer.errors ? names : Object.keys(read));
  if (answer.errors) return;
  offer("variant", answer.variants, say("none"));
  offer("product", answer.products, say("any product"));
  byId("variants").hidden = !answer.variants.length;
  await derive(elements.includes(chosen) ? chosen : elements[0]);
}

async function derive(element) {
  chosen = element;
  markVerdict(elements.indexOf(element));
  const asked = edits;
  byId("derivation").classList.add("stale");
  const answer = await work("derive", order({ name: element }));
  if (answer.changed) return refresh();
  if (asked !== edits || element !== chosen) return;
  showDerivation(answer.html ?? "");
  byId("derivation").classList.remove("stale");
}

function showErrors(errors) {
  const rows = errors.map((error) => {
    const place = error.file ? `${[error.file, error.line].filter(Boolean).join(":")}: ` : "";
    return make("li", { textContent: place + error.message, onclick: () => reach(error) });
  });
  byId("errors").replaceChildren(...rows);
  if (current) editor.mark(errors.filter((error) => error.file === current && error.line));
}

// A file beside the open one may have been meant to count.
function showUnread(counted) {
  const folders = [current, ...ticked].map(folderOf);
  const unread = names.filter((name) => folders.includes(folderOf(name)) && !counted.includes(name));
  byId("unread").hidden = !unread.length;
  byId("unread").textContent = `${say("Not part of this check:")} ${unread.join(", ")}`;
}

function offer(id, values, otherwise) {
  const kept = byId(id).value;
  byId(id).replaceChildren(...["", ...values].map((value) => make("option", { value, textContent: value || otherwise })));
  byId(id).value = values.includes(kept) ? kept : "";
  byId(id).hidden = !values.length;
}

async function reach(place) {
  if (!names.includes(place.file) || !isText(place.file)) return;
  if (place.file !== current) await open(place.file);
  editor.reach(place);
}

// Buttons

// An answer about the project closes when the project changes.
function tell(answer, ofProject = false) {
  byId("answer").dataset.ofProject = ofProject && !answer.errors;
  if (answer.download) {
    const bytes = Uint8Array.from(atob(answer.content), (sign) => sign.charCodeAt(0));
    make("a", { href: URL.createObjectURL(new Blob([bytes])), download: answer.download }).click();
  }
  const text = answer.errors?.map((error) => error.message).join("\n") ?? answer.text;
  if (!text) return;
  byId("answer").querySelector("pre").textContent = text;
  byId("answer").className = answer.errors || answer.differs ? "alarming" : "";
  byId("answer").classList.toggle("tabular", Boolean(answer.download));
  byId("protect").hidden = !answer.protection;
  byId("protect").onclick = () => {
    byId("answer").close();
    create(answer.protection, "protection.fire");
  };
  byId("answer").showModal();
}

// What comes back after the project has changed is of no use, and could mislead.
async function press(job) {
  const project = ({ files, unsaved, variant }) => JSON.stringify([files, unsaved, variant]);
  const asked = order();
  const texts = [...opened.keys()].map((name) => [name, textOf(name)]);
  const answer = await work(job, asked);
  const isSame = texts.every(([name, text]) => opened.has(name) && textOf(name) === text);
  if (!answer.changed && isSame && project(asked) === project(order())) return tell(answer, true);
  tell({ errors: [{ message: say("The files have changed meanwhile. Look at the verdicts, and try again.") }] });
  refresh();
}

function inBase64(file) {
  return new Promise((resolve) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result.split(",")[1] ?? "") });
    reader.readAsDataURL(file);
  });
}

// The files of one export belong together.
async function receive(files) {
  const uploads = Object.fromEntries(await Promise.all(files.map(async (file) => [file.name, await inBase64(file)])));
  const name = files[0].name;
  if (files.length === 1 && name.toLowerCase().endsWith(".pdf")) tell(await work("verify", { name, uploads }));
  else adopt(await work("adopt", { uploads }));
}

async function refresh() {
  await Promise.all([...opened.keys()].map(load));
  await list();
  edited();
}

// Another program may change the files.
async function watch() {
  const before = stamp;
  stamp = (await ask("stamp", { read: [...watched] })).stamp;
  if (stamp !== before) await saving.then(refresh);
}

for (const job of ["report", "schedule", "size", "compare"]) {
  byId(job).onclick = () => press(job);
}
byId("save").onclick = () => names.forEach((name) => (saving = saving.then(() => save(name))));
byId("save-as").onclick = () => create(textOf(current), "copy.fire", current);
byId("new").onclick = () => create("", "project.fire");
byId("start").onchange = async (event) => adopt(await ask("start", { name: event.target.value }));
byId("variant").onchange = edited;
byId("language").onchange = (event) => {
  speak(event.target.value);
  refresh();
};
byId("upload").onchange = (event) => {
  receive([...event.target.files]);
  event.target.value = "";
};
byId("close").onclick = () => byId("answer").close();
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  event.stopPropagation();
  receive([...event.dataTransfer.files]);
}, true);
addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  byId("save").click();
});
addEventListener("focus", watch);
setInterval(watch, WATCH);
addEventListener("beforeunload", (event) => names.some(isUnsaved) && event.preventDefault());

byId("language").value = navigator.language.startsWith("de") ? "de" : "en";
speak(byId("language").value);
stamp = (await ask("stamp")).stamp;
await list();
if (names.some(isText)) await open(names.find(isText));
