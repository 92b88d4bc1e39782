// The form: choosing a problem, putting it to the service, and showing what comes back.
import { byId, copy, element } from "./dom.js";
import { clearError, setText, showError } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { exploreFormula, exploreQuestion, QUESTIONS, stopExploring } from "./explore.js";
import { Errand, rememberToken, request } from "./service.js";
import { typeset } from "./typeset.js";
import { offerWritten, plain, stopWriting } from "./written.js";

const KINDS = {
  solve: {
    group: "Formulas",
    placeholder: "exists x: x^2 + b*x + c = 0",
    hint: "Use exists, forall, and, or, not, ->, sqrt and abs. LaTeX, SymPy and Mathematica are read too.",
  },
  ask: {
    group: "Questions",
    placeholder: "triangle ABC\ngiven AB = 3, BC = 4, angle ABC = pi/3\nfind AC",
    hint: "Say points, let and given, one to a line. End with find, maximum of, minimum of, locus of or condition on.",
  },
  prove: {
    group: "Theorems",
    placeholder: "points A, B, C\ngiven AB = AC\nprove angle ABC = angle ACB",
    hint: "Say points, let and given, one to a line. End with prove.",
  },
};

const form = byId("problem");
const input = byId("input");
const status = byId("status");
const errand = new Errand();

/** Until the reader chooses a kind, it follows the text. */
let kindChosen = false;

function setKind(command) {
  form.elements.kind.value = command;
  input.placeholder = KINDS[command].placeholder;
  byId("hint").textContent = KINDS[command].hint;
}

function kindOf(text) {
  const statements = text.replaceAll(/#.*/g, "");
  if (statements.match(QUESTIONS)) return "ask";
  if (/(^|;)\s*prove\s/im.test(statements)) return "prove";
  return /(^|;)\s*(points?|triangle|given)\s/im.test(statements) ? "ask" : "solve";
}

function setBusy(busy, message = "") {
  if (!busy && document.activeElement === byId("stop")) byId("run").focus();
  byId("stop").hidden = !busy;
  byId("progress").textContent = "";
  status.textContent = message;
}

function run() {
  const command = form.elements.kind.value;
  if (!input.value.trim()) setText(input.placeholder);
  const text = input.value;
  clearError();
  stopWriting();
  stopExploring();
  byId("result").hidden = true;
  history.replaceState(null, "", link());
  setBusy(true, "Working…");
  errand.start(async (signal) => {
    const fields = { input: text, latex: true, figure: command === "solve" ? null : true };
    const reply = await request(command, fields, signal, ({ seconds, progress }) => {
      byId("progress").textContent = `${Math.floor(seconds)} s · ${progress}`;
    });
    setBusy(false);
    byId("unlock").hidden = reply.status !== "unauthorized";
    if (reply.status === "unauthorized") return byId("token").focus();
    if (reply.status !== "answered") showError(reply, text);
    if (reply.results.length) show(command, text, reply);
  });
}

function show(command, text, { results, notes }) {
  byId("answer").replaceChildren(
    ...results.flatMap((result) => [
      ...(result.heading ? [element("h3", {}, result.heading)] : []),
      ...typeset(result.latex, plain(result)),
    ]),
  );
  const remarks = notes.filter((note) => !note.includes("no figure was found"));
  byId("notes").replaceChildren(
    ...remarks.map((note) => element("li", {}, note.replace(/input:(\d+):\d+:/, "line $1:"))),
  );
  byId("result").hidden = false;
  offerWritten(command, text, results);
  if (command !== "solve") exploreQuestion(text, results);
  else if (results.length === 1) exploreFormula(text, results[0]);
}

function stop() {
  if (byId("stop").hidden) return;
  errand.stop();
  setBusy(false, "Stopped");
}

/** The problem is in the fragment, which a browser sends to no server. */
function link() {
  return new URL(`#${new URLSearchParams({ [form.elements.kind.value]: input.value })}`, location.href).href;
}

function follow() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const command = Object.keys(KINDS).find((kind) => fields.get(kind));
  if (command) pose(command, fields.get(command));
}

function pose(command, text) {
  kindChosen = false;
  setKind(command);
  setText(text);
  run();
}

for (const [command, problems] of Object.entries(EXAMPLES)) {
  const options = Object.keys(problems).map((title) => element("option", { value: `${command} ${title}` }, title));
  byId("examples").append(element("optgroup", { label: KINDS[command].group }, ...options));
}
byId("examples").addEventListener("change", ({ target }) => {
  const command = target.value.split(" ", 1)[0];
  if (command) pose(command, EXAMPLES[command][target.selectedOptions[0].textContent]);
});
byId("kinds").addEventListener("change", ({ target }) => {
  kindChosen = true;
  setKind(target.value);
});
input.addEventListener("input", () => {
  byId("examples").value = "";
  if (!kindChosen && input.value.trim()) setKind(kindOf(input.value));
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  run();
});
byId("unlock").addEventListener("submit", (event) => {
  event.preventDefault();
  rememberToken(byId("token").value);
  run();
});
byId("stop").addEventListener("click", stop);
byId("share").addEventListener("click", async () => {
  history.replaceState(null, "", link());
  status.textContent = (await copy(link())) ? "Link copied" : "The link is in the address bar";
});
addEventListener("keydown", (event) => {
  if (event.key === "Escape") stop();
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    run();
  }
});
addEventListener("hashchange", follow);

setKind(form.elements.kind.value);
clearError();
follow();
