// Requests to the server. Every answer is an object, with `errors` if something went wrong.
import { say } from "./words.js";

const PATIENCE = 400; // ms before the progress shows, and between its updates
const busy = document.getElementById("busy");
const running = [];

export async function ask(path, body = {}) {
  try {
    const answer = await (await fetch(path, { method: "POST", body: JSON.stringify(body) })).json();
    return answer.cancelled ? { errors: [{ message: say("It was cancelled. There is no result.") }] } : answer;
  } catch {
    return { errors: [{ message: say("The workbench does not answer. Start it again.") }] };
  }
}

// A job that shows its progress, and can be cancelled.
export async function work(job, order) {
  running.push(job);
  const timer = setInterval(showProgress, PATIENCE);
  const answer = await ask(`job/${job}`, order);
  clearInterval(timer);
  running.splice(running.indexOf(job), 1);
  if (!running.length) busy.hidden = true;
  return answer;
}

async function showProgress() {
  busy.hidden = false;
  const [done, total] = (await ask("progress", { name: running.at(-1) })).progress ?? [0, 0];
  const bar = busy.querySelector("progress");
  if (done > 0 && done < total) bar.value = done / total;
  else bar.removeAttribute("value");
}

document.getElementById("cancel").onclick = () => running.forEach((name) => ask("cancel", { name }));
