// A figure in motion. Most frames change only a few of its attributes, and need no parsing.
import { element, patch } from "./patch";

export class Figure {
  private html = "";
  /** Its HTML, cut at each quote: the odd parts are the values of attributes. */
  private parts: string[] = [];
  private attributes: (Attr | null | undefined)[] = [];

  show(html: string): void {
    if (html === this.html) return;
    this.html = html;
    const old = this.parts;
    const parts = (this.parts = html.split('"'));
    const isPlainChange = (part: string, index: number): boolean =>
      part === old[index] || (index % 2 === 1 && !part.includes("&"));
    if (parts.length !== old.length || !parts.every(isPlainChange)) {
      patch(html);
      this.findAttributes();
      return;
    }
    parts.forEach((part, index) => {
      const attribute = this.attributes[index];
      if (attribute && part !== old[index]) attribute.value = part;
    });
  }

  /** The first is the figure's id. */
  private findAttributes(): void {
    const root = element(this.parts[1] ?? "");
    const elements = [root, ...root.querySelectorAll("*")];
    let opened = 0;
    this.attributes = [];
    for (let index = 1; index < this.parts.length; index += 2) {
      const before = this.parts[index - 1] ?? "";
      opened += before.match(/<\w/g)?.length ?? 0;
      const name = before.slice(before.lastIndexOf(" ") + 1, -1);
      this.attributes[index] = elements[opened - 1]?.getAttributeNode(name);
    }
  }
}
