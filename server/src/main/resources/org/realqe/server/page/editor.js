// The text box, and errors at their place in it.
import { byId, element, sentence } from "./dom.js";

const input = byId("input");
const mirror = byId("mirror");
const error = byId("error");

export function setText(text) {
  input.value = text;
  clearError();
}

export function clearError() {
  // The space keeps a last, empty line in the layout.
  mirror.textContent = `${input.value} `;
  error.textContent = "";
  input.removeAttribute("aria-invalid");
}

/** Shows a reply's error. Its place is marked if the box still holds the text that was sent. */
export function showError(reply, sent) {
  clearError();
  if (reply.field !== "input" || !reply.line) {
    error.textContent = sentence(reply.error);
    return;
  }
  error.textContent = `Line ${reply.line}, column ${reply.column}: ${reply.error}`;
  if (input.value !== sent) return;
  const start = offset(sent, reply.line, reply.column);
  const word = /^(?:[\p{L}\p{N}_]+|.)/u.exec(sent.slice(start))?.[0] ?? "";
  mirror.replaceChildren(sent.slice(0, start), element("mark", {}, word || " "), `${sent.slice(start + word.length)} `);
  input.setAttribute("aria-invalid", "true");
  input.focus();
  input.setSelectionRange(start, start);
}

/** Lines and columns count from 1, and columns are code points. */
function offset(text, line, column) {
  const lines = text.split(/[\n\u2028\u2029]/);
  const before = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
  return before + [...(lines[line - 1] ?? "")].slice(0, column - 1).join("").length;
}

input.addEventListener("input", clearError);
