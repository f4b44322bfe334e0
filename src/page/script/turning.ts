// A finger that goes round a ring or a dial turns it.
import type { Session } from "./session";

interface Handle {
  x: number;
  y: number;
  turnsPerStep: number;
}

interface Drag {
  handle: Handle;
  action: number;
  angle: number;
  steps: number;
}

/** In the units of the drawing. */
function pointOf(event: PointerEvent): DOMPoint | undefined {
  const matrix = document.querySelector<SVGSVGElement>("[data-handles] svg")?.getScreenCTM();
  return matrix
    ? new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix.inverse())
    : undefined;
}

/** In turns, clockwise. */
function angleOf(point: DOMPoint, handle: Handle): number {
  return Math.atan2(point.y - handle.y, point.x - handle.x) / (2 * Math.PI);
}

function dragFrom(event: PointerEvent): Drag | null {
  const box =
    event.target instanceof Element ? event.target.closest<HTMLElement>("[data-handles]") : null;
  const point = pointOf(event);
  if (!box || !point) return null;
  const distance = ({ x, y }: Handle): number => Math.hypot(point.x - x, point.y - y);
  const [handle] = (box.dataset.handles ?? "")
    .split(";")
    .map((text) => text.split(" ").map(Number))
    .map(([x = 0, y = 0, turnsPerStep = 0]) => ({ x, y, turnsPerStep }))
    .sort((one, other) => distance(one) - distance(other));
  if (!handle?.turnsPerStep) return null;
  return { handle, action: Number(box.dataset.action), angle: angleOf(point, handle), steps: 0 };
}

export function listenForTurning(session: Session): void {
  let drag: Drag | null = null;
  addEventListener("pointerdown", (event) => {
    drag = event.isPrimary && event.button === 0 ? dragFrom(event) : null;
    // What was touched is drawn afresh as it turns, and would take the touch with it.
    if (drag) document.documentElement.setPointerCapture(event.pointerId);
  });
  addEventListener("pointermove", (event) => {
    const point = drag && pointOf(event);
    if (!drag || !point) return;
    const { action, handle } = drag;
    const change = angleOf(point, handle) - drag.angle;
    drag.angle += change;
    drag.steps += (change - Math.round(change)) / handle.turnsPerStep;
    const whole = Math.round(drag.steps);
    drag.steps -= whole;
    if (whole) session.act((dayan) => dayan.c.module_tap(action, whole));
  });
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => (drag = null));
}
