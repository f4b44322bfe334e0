// What buttons ask for by name, and what only a browser can do: files, paper and the screen.
import { currentField, sendField, typeAtCursor } from "./field";
import { addressOf } from "./history";
import type { Dayan } from "./module";
import { element } from "./patch";
import type { Session } from "./session";

function formAsLink(): string {
  const fields = document.querySelectorAll<HTMLInputElement | HTMLSelectElement>(
    "#worksheet [name]",
  );
  return [...fields]
    .map(({ name, value }) => `${name}=${encodeURIComponent(value.trim())}`)
    .join("&");
}

/** Empty if it could not be made, which the module then says. */
function documentOf(dayan: Dayan, what: string): string {
  return dayan.text(
    what === "form"
      ? dayan.given(formAsLink()).module_worksheet()
      : dayan.c.module_handout(what === "list"),
  );
}

/** In a shadow, where the handout's styles and the page's cannot meet. */
function setPaper(html: string): void {
  const paper = element("paper");
  const shadow = paper.shadowRoot ?? paper.attachShadow({ mode: "open" });
  shadow.replaceChildren(
    ...(html ? [new DOMParser().parseFromString(html, "text/html").documentElement] : []),
  );
}

function print(session: Session, what: string): void {
  const html = session.act((dayan) => documentOf(dayan, what));
  if (!html) return;
  setPaper(html);
  window.print();
}

function download(name: string, type: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
}

/** Under the terminal's name for it. Another type would give that an ending. */
function saveProgress(session: Session): void {
  const text = session.ask((dayan) => dayan.text(dayan.c.module_progress()));
  if (text) download("progress", "application/octet-stream", text);
}

export function save(session: Session, what: string): void {
  const html = session.act((dayan) => documentOf(dayan, what));
  const name = what === "form" ? "dayan-worksheet.html" : "dayan-handout.html";
  if (html) download(name, "text/html", html);
}

// Safari has only the prefixed names until 16.4.
declare global {
  interface Document {
    webkitFullscreenElement?: Element;
    webkitExitFullscreen?: () => void;
  }
  interface HTMLElement {
    webkitRequestFullscreen?: () => void;
  }
}

export function toggleFullScreen(): void {
  const root = document.documentElement;
  if (document.fullscreenElement) void document.exitFullscreen();
  else if (document.fullscreenEnabled) void root.requestFullscreen();
  else if (document.webkitFullscreenElement) document.webkitExitFullscreen?.();
  else root.webkitRequestFullscreen?.();
}

/** If the browser refuses, the link is shown instead. */
async function copyLink(address: string, button: HTMLElement, confirmation: string): Promise<void> {
  let outcome = confirmation;
  try {
    await navigator.clipboard.writeText(address);
  } catch {
    outcome = address;
  }
  button.textContent = element("spoken").textContent = outcome;
}

function type(session: Session, text: string): void {
  typeAtCursor(text);
  if (currentField()) session.act(sendField);
}

export function doJob(session: Session, button: HTMLElement): void {
  const value = button.dataset.value ?? "";
  const [first = 0, second = 0] = value.split(" ").map(Number);
  const jobs: Record<string, () => unknown> = {
    command: () => session.act((dayan) => dayan.c.module_tap(first, second)),
    overlay: () => session.act((dayan) => dayan.c.module_show_overlay(first)),
    type: () => type(session, value),
    line: () => type(session, currentField()?.value ? `\n${value}` : value),
    reply: () => session.act((dayan) => dayan.given(value).module_tap_reply()),
    worksheet: () => session.act((dayan) => dayan.given(formAsLink()).module_open_worksheet()),
    print: () => print(session, value),
    save: () => save(session, value),
    progress: () => saveProgress(session),
    file: () => element("file").click(),
    copy: () => copyLink(session.ask(addressOf) ?? location.href, button, value),
    "full-screen": toggleFullScreen,
  };
  jobs[button.dataset.job ?? ""]?.();
}

async function openFile(session: Session, file: File): Promise<void> {
  const limit = session.ask((dayan) => dayan.c.module_largest_file()) ?? 0;
  // A folder cannot be read, and is reported as an empty file.
  const bytes = await file
    .slice(0, limit + 1)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  session.act((dayan) => dayan.given(file.name, "\0", new Uint8Array(bytes)).module_open_file());
}

export function listenForFilesAndPaper(session: Session): void {
  const chooser = element("file");
  chooser.addEventListener("change", () => {
    if (!(chooser instanceof HTMLInputElement) || !chooser.files?.[0]) return;
    void openFile(session, chooser.files[0]).then(() => (chooser.value = ""));
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (file || event.target !== currentField()) event.preventDefault();
    if (file) void openFile(session, file);
  });
  // The browser's own Print gives the handout too.
  addEventListener("beforeprint", () => {
    if (!element("paper").shadowRoot?.firstChild)
      setPaper(session.ask((dayan) => documentOf(dayan, "problem")) ?? "");
  });
  // Not on afterprint, which a phone sends before it has printed.
  for (const type of ["pointerdown", "keydown", "popstate", "drop"])
    addEventListener(type, () => setPaper(""));
}
