// The verdicts and the derivation. Their HTML comes from the report, which has escaped the user's text.

// Each has the styles of the report to itself. The function that is returned fills it.
function pane(id, clicked) {
  const root = document.getElementById(id).attachShadow({ mode: "open" });
  const sizes = "tr[data-clause]:hover, [data-step]:hover { cursor: pointer; background: #eef4fb; } "
    + ".pictures svg { min-width: 48%; } .chosen { background: #eef4fb; } h3 { margin-top: .6rem; } p { max-height: 4.3em; overflow: auto; } "
    + "table { table-layout: auto; } th, td { overflow-wrap: break-word; }";
  root.innerHTML = `<link rel="stylesheet" href="report.css"><style>${sizes}</style><div></div>`;
  root.addEventListener("click", (event) => {
    event.preventDefault();
    clicked(event.target, root);
  });
  return (html) => (root.lastChild.innerHTML = html);
}

// `choose` gets the number of a result, from 0.
export function verdictPane(choose) {
  return pane("verdicts", (target) => {
    const link = target.closest("a") ?? target.closest("tr")?.querySelector("a");
    if (link) choose(Number(link.hash.slice(2)) - 1);
  });
}

export function markVerdict(number) {
  const rows = document.getElementById("verdicts").shadowRoot.querySelector("tbody")?.rows ?? [];
  [...rows].forEach((row, index) => row.classList.toggle("chosen", index === number));
}

// A value leads to its step, and the step of an input to its place in a file.
export function derivationPane(reachInput) {
  return pane("derivation", (target, root) => {
    const value = target.closest("[data-step]");
    const anchor = value ? `${value.closest("section").id}-${value.dataset.step}` : target.closest("a")?.hash.slice(1);
    const place = target.closest("tr")?.dataset.clause?.match(/^(.+):(\d+):(\d+)$/);
    if (anchor && root.getElementById(anchor)) {
      root.querySelector(".reached")?.classList.remove("reached");
      root.getElementById(anchor).classList.add("reached");
      root.getElementById(anchor).scrollIntoView({ block: "center" });
    } else if (place) {
      reachInput({ file: place[1], line: Number(place[2]), column: Number(place[3]) });
    }
  });
}
