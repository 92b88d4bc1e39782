// The picture beside the answer. It is shown as an image, so nothing in it is part of the page.
import { byId } from "./dom.js";

const image = byId("picture");
const marker = byId("marker");
const save = byId("save");

/** The size of the picture that is shown, its frame in pixels, and the limits of that in the plane. */
let geometry;

export function hidePicture() {
  byId("figure").hidden = true;
  geometry = undefined;
}

export function showPicture(svg, caption) {
  const previous = save.href;
  image.src = save.href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  if (previous) URL.revokeObjectURL(previous);
  image.alt = byId("caption").textContent = caption;
  byId("figure").hidden = false;
  marker.hidden = true;
  geometry = measure(svg);
}

function measure(svg) {
  const numbers = (tag, name) => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1].split(" ").map(Number);
  const frame = /<clipPath id="window">(<rect[^>]*>)/.exec(svg)?.[1] ?? "";
  const limits = numbers(frame, "data-window");
  return (
    limits && {
      size: numbers(svg, "viewBox").slice(2),
      frame: ["x", "y", "width", "height"].flatMap((name) => numbers(frame, name)),
      limits,
    }
  );
}

/** Left, right, bottom and top of what the picture shows. */
export const limits = () => geometry?.limits;

/** Marks a point of the plane, or of the number line, if it is in view. */
export function mark(x, y = 0) {
  if (!geometry) return;
  const [left, right, bottom, top] = geometry.limits;
  const [frameX, frameY, width, height] = geometry.frame;
  marker.hidden = x < left || x > right || y < bottom || y > top;
  marker.style.left = `${(100 * (frameX + (width * (x - left)) / (right - left))) / geometry.size[0]}%`;
  marker.style.top = `${(100 * (frameY + (height * (top - y)) / (top - bottom))) / geometry.size[1]}%`;
}
