// The answer in a syntax of the reader's choice, to be copied.
import { byId, copy, element, sentence } from "./dom.js";
import { Errand, request } from "./service.js";

const FORMULAS = {
  text: "Plain text",
  latex: "LaTeX",
  sympy: "SymPy",
  mathematica: "Mathematica",
  synrac: "Maple (SyNRAC)",
  redlog: "Reduce (Redlog)",
  smt2: "SMT-LIB",
  qepcad: "QEPCAD",
  tarski: "Tarski",
  openmath: "OpenMath",
};
const PROOFS = { text: "Plain text", singular: "Singular (certificate)" };

const syntax = byId("syntax");
const written = byId("written");
const button = byId("copy");
const errand = new Errand();
let shown;

export const stopWriting = () => errand.stop();

export function offerWritten(command, input, results) {
  shown = { command, input, results };
  const chosen = syntax.value;
  const choices = Object.entries(results.every((result) => "answer" in result) ? FORMULAS : PROOFS).filter(
    ([value]) => value !== "singular" || command === "prove",
  );
  syntax.replaceChildren(
    ...choices.map(([value, label]) => element("option", { value, selected: value === chosen }, label)),
  );
  write();
}

export const plain = (result) => result.text ?? result.answer;

function write() {
  written.textContent = "…";
  byId("copied").textContent = "";
  button.disabled = true;
  errand.start(async (signal) => {
    const { text, error } = await inSyntax(syntax.value, signal);
    written.textContent = error ? sentence(error) : text;
    button.disabled = Boolean(error);
  });
}

/** A formula's answer is translated. Any other problem is put again, since its command says what each syntax shows. */
async function inSyntax(to, signal) {
  const { command, input, results } = shown;
  if (to === "text") return { text: results.map(plain).join("\n") };
  if (to === "latex") return { text: results.map((result) => result.latex).join("\n") };
  if (command !== "solve") return request(command, { input, to, json: false }, signal);
  const texts = [];
  for (const result of results) {
    const reply = await request("convert", { input: result.answer, from: "text", to, json: false }, signal);
    if (reply.error) return reply;
    texts.push(reply.text);
  }
  return { text: texts.join("\n") };
}

syntax.addEventListener("change", write);
button.addEventListener("click", async () => {
  const copied = await copy(written.textContent);
  if (!copied) getSelection().selectAllChildren(written);
  byId("copied").textContent = copied ? "Copied" : "Selected, for you to copy";
});
