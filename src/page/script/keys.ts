// The keyboard, and a presenter's remote, which sends Page Up, Page Down, F5 and Esc.
import { currentField, padTarget, sendField } from "./field";
import { save, toggleFullScreen } from "./jobs";
import { scrollBy } from "./screen";
import type { Session } from "./session";

/** Tab is one of the app's keys. But at first, and after Shift+Tab, it moves the focus. */
function setRoaming(isOn: boolean): void {
  document.documentElement.classList.toggle("roaming", isOn);
}

/** Within a draft of several lines, the arrows go from line to line before they recall another. */
function movesInDraft(key: string): boolean {
  const field = currentField();
  if (!(field instanceof HTMLTextAreaElement)) return false;
  if (key === "ArrowUp") return field.value.slice(0, field.selectionStart).includes("\n");
  return key === "ArrowDown" && field.value.slice(field.selectionEnd).includes("\n");
}

function isForBrowser(event: KeyboardEvent): boolean {
  const focus = document.activeElement;
  const hasModifier =
    (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
  // Safari ends a composition before it sends the key that did so, which has only this code to show.
  const isInputMethods = event.isComposing || (event as { keyCode: number }).keyCode === 229;
  if (hasModifier || isInputMethods || event.key === "Shift") return true;
  if (event.key === "Tab") return document.documentElement.classList.contains("roaming");
  if ((event.key === "Enter" && event.shiftKey) || movesInDraft(event.key)) return true;
  if (focus?.matches("form :is(input, select)")) return !/^(Escape|Page|F5)/.test(event.key);
  if (focus?.matches("button, summary")) return event.key === "Enter" || event.key === " ";
  return focus?.matches("[type=range]") === true && /^(Arrow|Home|End)/.test(event.key);
}

/** A new field takes the focus, and what has lost its place gives it to what is showing. */
export function settleFocus(fieldBefore: Element | null, withKeyboard: boolean): void {
  const field = padTarget();
  const isLost = document.activeElement === document.body;
  // A phone would cover the examples with its own keyboard.
  const mayFocus = withKeyboard || field?.inputMode === "none";
  if (field && mayFocus && (field !== fieldBefore || isLost)) field.focus({ preventScroll: true });
  else if (isLost && document.documentElement.classList.contains("roaming"))
    document.querySelector<HTMLElement>("section")?.focus();
}

function press(session: Session, event: KeyboardEvent): void {
  const screens = session.ask((dayan) => dayan.given(event.key).module_scroll_for()) ?? 0;
  if (screens !== 0 && scrollBy(screens)) {
    event.preventDefault();
    return;
  }
  const field = padTarget();
  const sequel = session.act((dayan) => dayan.text(dayan.given(event.key).module_press()));
  if (sequel === "usual") return;
  setRoaming(false);
  if (sequel === "edit") currentField()?.focus();
  else event.preventDefault();
  if (sequel === "save") save(session, "problem");
  settleFocus(field, true);
}

export function listenForKeys(session: Session): void {
  setRoaming(true);
  addEventListener("pointerdown", () => setRoaming(false));
  addEventListener("keydown", (event) => {
    if (event.key === "Tab" && event.shiftKey) setRoaming(true);
    if (isForBrowser(event)) return;
    if (event.key === "F5") {
      event.preventDefault();
      toggleFullScreen();
    } else {
      press(session, event);
    }
  });
  // A form's number is there to be replaced.
  addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLInputElement && target.form) target.select();
  });
  addEventListener("input", ({ target }) => {
    if (target === currentField()) session.act(sendField);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text");
    if (!text || document.activeElement?.matches("#field, form *")) return;
    event.preventDefault();
    session.act((dayan) => dayan.given(text).module_paste(), text);
    settleFocus(null, true);
  });
}
