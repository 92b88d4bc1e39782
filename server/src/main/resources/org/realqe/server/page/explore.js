// Sliders for an answer's parameters. The page computes nothing: each position is a small problem for the service.
import { byId, sentence } from "./dom.js";
import { hidePicture, limits, mark, showPicture } from "./picture.js";
import { Errand, request } from "./service.js";
import { Slider } from "./slider.js";
import { prose, typeset } from "./typeset.js";

const MOST_SLIDERS = 12;
const SECONDS = 10;
const PATIENCE_MILLIS = 700;

/** What stands before each question of a text, in its statement. */
export const QUESTIONS = /((?:^|;)\s*(?:\(\w+\)\s*)?)(?=(?:find|(?:range|maximum|minimum|locus) of|condition on)\s)/gim;

const readout = byId("readout");
const errand = new Errand();

export function stopExploring() {
  errand.stop();
  byId("exploring").hidden = true;
  byId("sliders").replaceChildren();
  readout.replaceChildren();
  hidePicture();
}

/** Two variables are the axes of a picture of the answer, and the others choose a slice of it. */
export function exploreFormula(input, result) {
  const names = result.variables;
  if (names.length === 0 || names.length > MOST_SLIDERS) return;
  const axes = names.includes("x") && names.includes("y") ? ["x", "y"] : names.slice(-2);
  const others = names.filter((name) => !axes.includes(name));
  let drawn;
  let window;

  async function draw(point, signal) {
    const slice = point.filter(({ name }) => others.includes(name));
    const formula = fixed(result, slice);
    if (formula === drawn) return;
    const fields = {
      input: formula,
      from: "text",
      axes: axes.map((name) => written(result, name)),
      window,
      timeout: SECONDS,
    };
    const [plot] = (await request("plot", fields, signal)).results;
    drawn = plot && formula;
    if (!plot) return hidePicture();
    showPicture(plot.svg, `Where the answer holds${slice.length ? `, for ${equations(slice).join(", ")}` : ""}`);
    window ??= limits()?.slice(0, 2 * axes.length);
  }

  async function update(point, signal) {
    const verdict = await specialised(result, point, signal);
    await draw(point, signal);
    mark(...axes.map((axis) => point.find(({ name }) => name === axis).value));
    readout.replaceChildren(...verdict.lines);
    if (verdict.holds) readout.append(...(await witness(input, result, point, signal)));
  }

  errand.start(async (signal) => {
    await draw(
      names.map((name) => ({ name, value: 1 })),
      signal,
    );
    const sliders = names.map((name) => {
      const axis = axes.indexOf(name);
      const range = (axis >= 0 && window?.slice(2 * axis, 2 * axis + 2)) || [-5, 5];
      return { name, range, start: range[0] < 1 && 1 < range[1] ? 1 : (range[0] + range[1]) / 2 };
    });
    offer(sliders, update);
  });
}

/** The parameters of a question are those that it is "in terms of", or all that it asks a condition on. */
export function exploreQuestion(input, results) {
  const index = results.findLastIndex((result) => result.figure);
  const result = results.at(index);
  if (result.figure) showPicture(result.figure, result.heading ?? "The figure");
  const statements = input.replaceAll(/#.*/g, "");
  const named = [...statements.matchAll(/in terms of([^;\n]*)/gi)].flatMap((match) => match[1].split(/[\s,.]+/));
  const names = (result.variables ?? []).filter((name) => result.question === "condition" || named.includes(name));
  if (names.length === 0 || names.length > MOST_SLIDERS || result.exists === false) return;

  async function update(point, signal) {
    readout.replaceChildren(...(await specialised(result, point, signal)).lines);
    if (!result.figure) return;
    const given = equations(point, result);
    const narrowed = statements.replace(QUESTIONS, (_, before) => `${before}given ${given.join(" and ")}; `);
    const fields = { input: narrowed, figure: true, timeout: SECONDS };
    const redrawn = narrowed !== statements && (await request("ask", fields, signal)).results[index];
    if (redrawn && redrawn.figure) showPicture(redrawn.figure, `The figure for ${given.join(", ")}`);
    else byId("caption").textContent = `No figure was drawn for ${given.join(", ")}; this is an earlier one`;
  }

  errand.start(async (signal) => {
    const [sample] = (await request("sample", { input: result.answer, from: "text", timeout: SECONDS }, signal))
      .results;
    const sliders = names.map((name) => {
      const start = Number(sample?.point?.[written(result, name)]?.decimal ?? 1);
      const reach = Math.max(5, Math.ceil(2 * Math.abs(start)));
      return { name, start, range: [-reach, reach] };
    });
    offer(sliders, update);
  });
}

/** While a slider is dragged, quick updates are finished, so that the picture moves, and slow ones are given up. */
function offer(specifications, update) {
  const sliders = specifications.map(({ name, start, range }) => new Slider(name, start, range, moved));
  let busySince;
  let behind = false;
  let timer;

  function moved() {
    behind = true;
    if (busySince === undefined) return refresh();
    clearTimeout(timer);
    timer = setTimeout(refresh, busySince + PATIENCE_MILLIS - performance.now());
  }

  function refresh() {
    clearTimeout(timer);
    if (!sliders[0].element.isConnected) return;
    behind = false;
    busySince = performance.now();
    readout.ariaBusy = "true";
    const point = sliders.map(({ name, value }) => ({ name, value }));
    errand.start(async (signal) => {
      await update(point, signal);
      busySince = undefined;
      readout.ariaBusy = "false";
      if (behind) refresh();
    });
  }

  byId("sliders").replaceChildren(...sliders.map((slider) => slider.element));
  byId("exploring").hidden = false;
  refresh();
}

const written = (result, name) => (Object.hasOwn(result.renamed, name) ? result.renamed[name] : name);

function equations(point, result = { renamed: {} }) {
  return point.map(({ name, value }) => `${written(result, name)} = ${value}`);
}

/** The answer at these values. It may end in a comment, so its bracket closes on a new line. */
function fixed(result, point) {
  if (point.length === 0) return result.answer;
  const names = point.map(({ name }) => written(result, name));
  return `exists ${names.join(", ")}: ${equations(point, result).join(" and ")} and (${result.answer}\n)`;
}

async function specialised(result, point, signal) {
  const fields = { input: fixed(result, point), from: "text", latex: true, timeout: SECONDS };
  const rest = result.variables.filter((name) => !point.some((given) => given.name === name));
  const reply = await request("solve", { ...fields, for: rest.length === 1 ? rest : null }, signal);
  const [value] = reply.results;
  if (!value) return { lines: prose(sentence(reply.error)) };
  if (value.answer === "true") return { holds: true, lines: prose("The answer holds here.") };
  if (value.answer !== "false") return { lines: typeset(value.latex, value.answer) };
  return { lines: prose(rest.length ? "There is no such value here." : "The answer does not hold here.") };
}

/** Values of the quantified variables that show why, if they are found quickly. */
async function witness(input, result, point, signal) {
  const [found] = (await request("solve", { input, at: equations(point, result), timeout: 1 }, signal)).results;
  const values = Object.entries(found?.witness ?? {})
    .filter(([name]) => !result.variables.includes(name))
    .map(([name, { exact, decimal }]) =>
      exact.includes("root") ? `  ${name} ≈ ${Number(decimal).toPrecision(7)}` : `  ${name} = ${exact}`,
    );
  return values.length ? prose(["For example, with", ...values].join("\n")) : [];
}
