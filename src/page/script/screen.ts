// Sets out what the module draws, and fits it to the window.
import { showField } from "./field";
import { forgetFigures, showFigure } from "./figure";
import { followInHistory } from "./history";
import type { Dayan } from "./module";
import { element, patch } from "./patch";

const SMALLEST_PERCENT = 70;

function overflows(box: Element): boolean {
  return box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
}

/** Text shrinks a little rather than scroll. */
function fitText(): void {
  for (const box of document.querySelectorAll<HTMLElement>("[data-fit]")) {
    for (let percent = 94; percent >= SMALLEST_PERCENT && overflows(box); percent -= 6) {
      box.style.setProperty("--fit", String(percent / 100));
    }
  }
}

/** In the units of a drawing, which are half the size of its text. */
function sizeOf(id: string): { width: number; height: number } {
  const box = document.getElementById(id);
  if (!box) return { width: 0, height: 0 };
  const unit = parseFloat(getComputedStyle(box).fontSize) / 2;
  return { width: Math.floor(box.clientWidth / unit), height: Math.floor(box.clientHeight / unit) };
}

/** True if the figures need drawing again. */
function measure(dayan: Dayan): boolean {
  const picture = sizeOf("picture");
  return dayan.c.module_set_room(sizeOf("stage").width, picture.width, picture.height) !== 0;
}

function speak(): void {
  const heading = document.querySelector("h1")?.textContent ?? "";
  const title = `${heading} · dayan`;
  const parts = [...document.querySelectorAll("[data-spoken]")].map(
    (part) => part.getAttribute("aria-label") ?? part.textContent,
  );
  const news = parts.join("\n");
  const region = element("spoken");
  if (document.title !== title) region.textContent = `${heading}\n${news}`;
  else if (!region.textContent.endsWith(news)) region.textContent = news;
  document.title = title;
}

/** False if nothing had further to go that way. */
export function scrollBy(screens: number): boolean {
  return [...document.querySelectorAll("[data-fit], [data-keys-scroll]")].some((box) => {
    const before = box.scrollTop;
    box.scrollTop += screens * box.clientHeight;
    return Math.abs(box.scrollTop - before) > 1;
  });
}

export function show(dayan: Dayan): void {
  const app = element("app");
  const place = app.dataset.place;
  forgetFigures();
  patch(dayan.text(dayan.c.module_draw(false)));
  document.documentElement.lang = app.lang;
  // A table that is fitted to its width may then leave its picture another height.
  for (let tries = 0; tries < 2 && measure(dayan); tries++)
    patch(dayan.text(dayan.c.module_draw(false)));
  fitText();
  showField(dayan);
  if (app.dataset.place !== place)
    for (const box of document.querySelectorAll("[data-fit], #body")) box.scrollTop = 0;
  [...document.querySelectorAll("[data-reveal]")].pop()?.scrollIntoView({ block: "nearest" });
  speak();
  followInHistory(dayan);
}

export function showMotion(dayan: Dayan): void {
  dayan.text(dayan.c.module_draw(true)).split("\f").filter(Boolean).forEach(showFigure);
}
