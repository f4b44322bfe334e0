// Fingers, pens and mice: buttons, the slider, the rows, swipes, and taps on either half.
import { padTarget } from "./field";
import { doJob } from "./jobs";
import { settleFocus } from "./keys";
import type { Session } from "./session";

const LEAST_SWIPE = 48;

function within(event: Event, selector: string): HTMLElement | null {
  return event.target instanceof Element ? event.target.closest<HTMLElement>(selector) : null;
}

/** 1 for forward, -1 for back, or 0. */
function gesture(down: PointerEvent, up: PointerEvent): number {
  const across = up.clientX - down.clientX;
  const distance = Math.hypot(across, up.clientY - down.clientY);
  // Many whiteboards pass for a mouse, so that may swipe too, unless it was selecting text.
  if (up.pointerType === "mouse" && getSelection()?.isCollapsed === false) return 0;
  if (Math.abs(across) >= Math.max(LEAST_SWIPE, 0.8 * distance)) return -Math.sign(across);
  if (distance < LEAST_SWIPE && within(up, "[data-takes-taps]"))
    return up.clientX < innerWidth / 2 ? -1 : 1;
  return 0;
}

export function listenForTouches(session: Session): void {
  let down: PointerEvent | null = null;
  let isFinger = false;
  addEventListener("pointerdown", (event) => {
    isFinger = event.pointerType === "touch";
    down =
      event.isPrimary &&
      event.button === 0 &&
      within(event, "#body") &&
      !within(event, "button, [data-handles]")
        ? event
        : null;
  });
  addEventListener("pointerup", (event) => {
    // A row is taken by a tap on it, or by a drag that starts there.
    const grip = down && within(down, "[data-grip]")?.dataset.grip?.split(" ").map(Number);
    const direction = down && !grip ? gesture(down, event) : 0;
    down = null;
    if (grip) session.act((dayan) => dayan.c.module_tap(grip[0] ?? 0, grip[1] ?? 0));
    if (direction) session.act((dayan) => dayan.c.module_swipe(direction));
    within(event, "[type=range]")?.blur();
  });
  // A button that took the focus would take Space and Enter too, and a pad would lose its field.
  addEventListener("mousedown", (event) => {
    if (within(event, "button, [data-grip]")) event.preventDefault();
  });
  addEventListener("click", (event) => {
    const button = within(event, "[data-job]");
    const field = padTarget();
    if (!button) return;
    doJob(session, button);
    settleFocus(field, !isFinger);
  });
  addEventListener("input", ({ target }) => {
    if (!(target instanceof HTMLInputElement) || target.type !== "range") return;
    session.act((dayan) => dayan.c.module_tap(Number(target.dataset.action), target.valueAsNumber));
  });
}
