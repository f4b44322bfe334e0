// Makes the document match new HTML, and keeps the elements that it can, with their focus and text.

function isSameKind(old: Node, fresh: Node): boolean {
  if (!(old instanceof Element && fresh instanceof Element)) return old.nodeName === fresh.nodeName;
  return old.tagName === fresh.tagName && old.id === fresh.id;
}

function patchAttributes(old: Element, fresh: Element): void {
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name) && name !== "open") old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  if (old instanceof HTMLInputElement && old.type === "range") old.value = old.defaultValue;
}

function patchNode(old: ChildNode, fresh: ChildNode): void {
  if (old.isEqualNode(fresh)) return;
  if (!isSameKind(old, fresh)) {
    old.replaceWith(fresh);
  } else if (old instanceof Element && fresh instanceof Element) {
    patchAttributes(old, fresh);
    const children = [...fresh.childNodes];
    while (old.childNodes.length > children.length) old.lastChild?.remove();
    children.forEach((child, index) => {
      const before = old.childNodes[index];
      if (before) patchNode(before, child);
      else old.append(child);
    });
  } else {
    old.nodeValue = fresh.nodeValue;
  }
}

export function patch(html: string): void {
  const template = document.createElement("template");
  template.innerHTML = html;
  for (const fresh of [...template.content.children]) patchNode(element(fresh.id), fresh);
}

export function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`there is no #${id}`);
  return found;
}
