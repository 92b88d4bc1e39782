// Answers as typeset lines. What KaTeX cannot set is shown as the plain text that came with it.
import katex from "../katex/katex.mjs";
import { element } from "./dom.js";

const LONGEST = 20000;
const ROWS = /^\\begin\{array\}\{l\}\n(.*)\n\\end\{array\}$/s;
const WORDS = /\\mbox\{([^{}\\]*)\}/;
const SIGNS = { "*": "\\,", "!=": "\\ne ", "<=": "\\le ", ">=": "\\ge ", and: "\\text{ and }", or: "\\text{ or }" };

function math(latex) {
  const span = element("span", { className: "math" });
  katex.render(latex, span, { strict: "ignore", trust: false, maxSize: 10, macros: { "\\mbox": "\\text" } });
  return span;
}

function line(indented, ...parts) {
  return element("div", { className: indented ? "line indented" : "line" }, ...parts);
}

/** Each row is set by itself, and its words as text, so that a narrow screen can break them. */
export function typeset(latex, plain) {
  if (latex === undefined || latex.length > LONGEST) return prose(plain);
  const rows = ROWS.exec(latex)?.[1].split(" \\\\\n") ?? [latex];
  try {
    return rows.map((row) => {
      const body = row.replace(/^\\quad /, "");
      const worded = body.replaceAll(/ \\l(and|or) /g, "\\mbox{ $1 }");
      const parts = worded.split(WORDS).map((part, i) => (i % 2 || !part ? part : math(part)));
      return line(body !== row || body.startsWith("\\mbox{ "), ...parts);
    });
  } catch {
    try {
      return [line(false, math(latex))];
    } catch {
      return prose(plain);
    }
  }
}

/** Lines of text. One that is nothing but a formula is typeset, sign for sign. */
export function prose(text) {
  return text.split("\n").map((row) => {
    const latex = text.length > LONGEST ? undefined : transcribe(row);
    try {
      return line(row.startsWith(" "), latex ? math(latex) : row);
    } catch {
      return line(row.startsWith(" "), row);
    }
  });
}

function transcribe(row) {
  const tokens = row.match(/sqrt\(|[A-Za-z][A-Za-z0-9]*|\^\d+|[\d.]+|[!<>]=|\S/g) ?? [];
  if (!/[=<>]/.test(row) || /\b(?!and\b|or\b)\w+ +(?!and\b|or\b)\w/.test(row)) return undefined;
  const closers = [];
  const parts = tokens.map((token) => {
    if (Object.hasOwn(SIGNS, token)) return SIGNS[token];
    if (token.endsWith("(")) {
      closers.push(token === "(" ? ")" : "}");
      return token === "(" ? "(" : "\\sqrt{";
    }
    if (token === ")") return closers.pop();
    if (/^\^\d/.test(token)) return `^{${token.slice(1)}}`;
    if (/^[A-Za-z]./.test(token)) return `\\mathit{${token}}`;
    return /^[\w.+\-/=<>,]+$/.test(token) && token !== "_" ? token : undefined;
  });
  return parts.includes(undefined) ? undefined : parts.join("");
}
