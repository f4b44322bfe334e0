// What buttons ask for by name, and what only a browser can do: files, paper and the screen.
import { currentField, sendField, typeAtCursor } from "./field";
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

export function save(session: Session, what: string): void {
  const html = session.act((dayan) => documentOf(dayan, what));
  if (!html) return;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([html], { type: "text/html" }));
  link.download = what === "form" ? "dayan-worksheet.html" : "dayan-handout.html";
  link.click();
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
async function copyLink(button: HTMLElement, confirmation: string): Promise<void> {
  let outcome = confirmation;
  try {
    await navigator.clipboard.writeText(location.href);
  } catch {
    outcome = location.href;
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
    reply: () =>
      session.act((dayan) => {
        dayan.given(value).module_set_field();
        dayan.given("Enter").module_press();
      }),
    worksheet: () => session.act((dayan) => dayan.given(formAsLink()).module_open_worksheet()),
    print: () => print(session, value),
    save: () => save(session, value),
    file: () => element("file").click(),
    copy: () => copyLink(button, value),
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
  for (const type of ["pointerdown", "keydown", "hashchange", "drop"])
    addEventListener(type, () => setPaper(""));
}
