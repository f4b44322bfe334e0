// The browser edits a field, and the module is told what it then holds.
import type { Dayan } from "./module";

type Field = HTMLInputElement | HTMLTextAreaElement;

export function currentField(): Field | null {
  return document.querySelector<Field>("#field");
}

/** What a pad types into: the app's field, or the form's that has the focus, or its first. */
export function padTarget(): Field | null {
  return (
    document.querySelector<Field>("form input:focus") ??
    document.querySelector<Field>("#field, form input")
  );
}

/** With no text, it erases. */
export function typeAtCursor(text: string): void {
  const field = padTarget();
  if (!field) return;
  const end = field.selectionEnd ?? 0;
  let start = field.selectionStart ?? 0;
  if (!text && start === end)
    start -= Array.from(field.value.slice(Math.max(0, end - 2), end)).pop()?.length ?? 0;
  field.setRangeText(text, start, end, "end");
}

export function sendField(dayan: Dayan): void {
  const field = currentField();
  if (field) dayan.given(field.value).module_set_field();
}

let lastCursor = -1;

/** The module moves the cursor only to show a fault, and then it is the user's again. */
export function showField(dayan: Dayan): void {
  const field = currentField();
  if (!field) return;
  const text = dayan.text(dayan.c.module_field());
  if (field.value !== text) field.value = text;
  const cursor = dayan.text(dayan.c.module_field_before_cursor()).length;
  if (cursor < text.length && cursor !== lastCursor) field.setSelectionRange(cursor, cursor);
  lastCursor = cursor;
}
