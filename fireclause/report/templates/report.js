const byId = (id) => document.getElementById(id);
const chapters = [...document.querySelectorAll("details")];
const rows = [...document.querySelectorAll("#verdicts tbody tr")];
const clauses = [...byId("clauses").options].map((option) => option.value);

// 4.2.2 finds 4.2.2(1) and 4.2.2.1, but neither 4.2.21 nor 3.4.2.2.
function matches(clause) {
  const wanted = byId("clause").value.trim().replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return !wanted || new RegExp(`(^|[ (])${wanted}(?!\\d)`, "i").test(clause);
}

function filterSteps(chapter) {
  for (const part of chapter.querySelectorAll("[data-clause]")) part.hidden = !matches(part.dataset.clause);
}

function filter() {
  const verdict = byId("verdict").value;
  const found = clauses.map(matches);
  chapters.forEach((chapter) => {
    const cited = !byId("clause").value || chapter.dataset.clauses.split(" ").some((number) => found[number]);
    chapter.hidden = !cited || (verdict !== "" && chapter.dataset.verdict !== verdict);
    filterSteps(chapter);
  });
  for (const row of rows) {
    const chapter = byId(row.querySelector("a")?.hash.slice(1));
    row.hidden = chapter ? chapter.hidden : verdict !== "" && !row.querySelector(`.${verdict}`);
  }
  byId("filtered").hidden = !verdict && !byId("clause").value;
  byId("filtered").firstChild.textContent = rows.filter((row) => !row.hidden).length;
}

async function unpack(chapter) {
  if (!chapter.dataset.packed) return;
  const bytes = Uint8Array.from(atob(chapter.dataset.packed), (sign) => sign.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  chapter.insertAdjacentHTML("beforeend", await new Response(stream).text());
  filterSteps(chapter);
}

function expand(chapter) {
  chapter.open = true;
  return (chapter.unpacked ??= unpack(chapter));
}

async function reach() {
  const id = location.hash.slice(1);
  const chapter = byId(id.split("-")[0]);
  if (!chapters.includes(chapter)) return;
  await expand(chapter);
  const target = byId(id) ?? chapter;
  chapter.hidden = target.hidden = false;
  document.querySelector(".reached")?.classList.remove("reached");
  if (target !== chapter) target.classList.add("reached");
  target.scrollIntoView();
}

document.addEventListener("click", (event) => {
  const value = event.target.closest("[data-step]");
  const hash = value ? `#${value.closest("details").id}-${value.dataset.step}` : event.target.closest("a")?.hash;
  if (hash === location.hash) reach();
  else if (value) location.hash = hash;
});
for (const chapter of chapters) chapter.addEventListener("toggle", () => chapter.open && expand(chapter));
byId("verdict").addEventListener("change", filter);
byId("clause").addEventListener("input", filter);
byId("print").addEventListener("click", async () => {
  await Promise.all(chapters.filter((chapter) => !chapter.hidden).map(expand));
  print();
});
addEventListener("hashchange", reach);
reach();
