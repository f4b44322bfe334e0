// The figures in motion. Most frames change only a few attributes of one, and need no parsing.
import { element, patch } from "./patch";

interface Figure {
  /** Its HTML, cut at each quote: the odd parts are the values of attributes, and the first its id. */
  parts: string[];
  attributes: (Attr | null | undefined)[];
}

const figures = new Map<string, Figure>();

function attributesOf(root: Element, parts: string[]): Figure["attributes"] {
  const elements = [root, ...root.querySelectorAll("*")];
  const attributes = [];
  let opened = 0;
  for (let index = 1; index < parts.length; index += 2) {
    const before = parts[index - 1] ?? "";
    opened += before.match(/<\w/g)?.length ?? 0;
    const name = before.slice(before.lastIndexOf(" ") + 1, -1);
    attributes[index] = elements[opened - 1]?.getAttributeNode(name);
  }
  return attributes;
}

/** Between two values, a part may start with the text of the element that has just opened. */
function setText(opened: Element | null | undefined, old: string, part: string): boolean {
  const end = part.indexOf("<");
  const text = opened?.firstChild;
  if (!(text instanceof Text) || part !== `>${part.slice(1, end)}${old.slice(old.indexOf("<"))}`)
    return false;
  text.data = part.slice(1, end);
  return true;
}

/** False if more has changed than plain values and labels, though it may have set some. */
function setValues({ parts: olds, attributes }: Figure, parts: string[]): boolean {
  if (parts.length !== olds.length) return false;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] ?? "";
    const old = olds[index] ?? "";
    const attribute = attributes[index];
    if (part === old) continue;
    if (part.includes("&")) return false;
    if (attribute) attribute.value = part;
    else if (!setText(attributes[index - 1]?.ownerElement, old, part)) return false;
    olds[index] = part;
  }
  return true;
}

export function showFigure(html: string): void {
  const parts = html.split('"');
  const id = parts[1] ?? "";
  const figure = figures.get(id);
  if (figure && setValues(figure, parts)) return;
  patch(html);
  figures.set(id, { parts, attributes: attributesOf(element(id), parts) });
}

/** Call it when the document has been patched in any other way. */
export function forgetFigures(): void {
  figures.clear();
}
