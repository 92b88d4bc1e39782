import { element } from "./dom.js";

const STEPS = 60;

/** A slider with a box for its number. Its value is a decimal, which the service takes exactly. */
export class Slider {
  #range = element("input", { type: "range" });
  #box = element("input", { type: "number", step: "any" });

  constructor(name, start, [least, most], onChange) {
    this.name = name;
    const step = 10 ** Math.floor(Math.log10((most - least) / STEPS));
    const rounded = (number, round = Math.round) => Number((round(number / step) * step).toPrecision(12));
    this.value = rounded(start);
    Object.assign(this.#range, {
      min: rounded(least, Math.ceil),
      max: rounded(most, Math.floor),
      step: rounded(step),
      value: this.value,
    });
    this.#range.ariaLabel = name;
    this.#box.ariaLabel = `Value of ${name}`;
    this.#box.value = this.value;
    this.#range.addEventListener("input", () => {
      this.#box.value = this.value = this.#range.valueAsNumber;
      onChange();
    });
    this.#box.addEventListener("input", () => {
      if (!Number.isFinite(this.#box.valueAsNumber)) return;
      this.value = this.#box.valueAsNumber;
      this.#range.min = Math.min(Number(this.#range.min), Math.floor(this.value));
      this.#range.max = Math.max(Number(this.#range.max), Math.ceil(this.value));
      this.#range.value = this.value;
      onChange();
    });
    const label = element("label", { onclick: () => this.#range.focus() }, name);
    this.element = element("div", { className: "slider" }, label, this.#range, this.#box);
  }
}
