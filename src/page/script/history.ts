// The browser's history is the app's trail: an entry for each thing opened, which follows the moves.
import type { Dayan } from "./module";

/** Its link also has what an address cannot: a long text, and what is being typed. */
export interface Entry {
  depth: number;
  link: string;
}

// Browsers refuse more than about 100 changes in 10 seconds, which a held key would make.
const MOST_WRITES = 80;
const WINDOW = 10000;
const PATIENCE = 500;

let writtenAt: number[] = [];
let pending: (() => void) | null = null;
let travelling = 0;

export function currentEntry(): Entry | null {
  return history.state as Entry | null;
}

export function addressOf(dayan: Dayan): string {
  const link = dayan.text(dayan.c.module_address(false));
  return location.href.replace(/#.*|$/, link && `#${link}`);
}

function write(method: "pushState" | "replaceState", entry: Entry, address: string): void {
  pending = null;
  writtenAt.push(performance.now());
  try {
    history[method](entry, "", address);
  } catch {
    // The browser has had enough for now, and the next drawing tries again.
  }
}

export function flushHistory(): void {
  pending?.();
}

function replace(entry: Entry, address: string): void {
  writtenAt = writtenAt.filter((time) => time > performance.now() - WINDOW);
  if (!pending && writtenAt.length >= MOST_WRITES) setTimeout(flushHistory, PATIENCE);
  pending = (): void => write("replaceState", entry, address);
  if (writtenAt.length < MOST_WRITES || !currentEntry()) flushHistory();
}

export function followInHistory(dayan: Dayan): void {
  if (travelling) return;
  const entry = { depth: dayan.c.module_depth(), link: dayan.text(dayan.c.module_address(true)) };
  const address = addressOf(dayan);
  const before = currentEntry();
  if (!before || before.depth === entry.depth) {
    if (pending || before?.link !== entry.link) replace(entry, address);
    return;
  }
  flushHistory();
  if (entry.depth > before.depth) {
    write("pushState", entry, address);
    return;
  }
  history.go(entry.depth - before.depth);
  // A browser that has dropped that entry does nothing.
  travelling = window.setTimeout(() => {
    travelling = 0;
    write("replaceState", entry, address);
  }, 2 * PATIENCE);
}

/** Call it when the browser has come to another entry, or its address was edited. */
export function followBrowser(dayan: Dayan): void {
  const entry = currentEntry();
  // If the app asked for this, it may have moved on since.
  const isStale = travelling !== 0 && entry?.depth !== dayan.c.module_depth();
  clearTimeout(travelling);
  travelling = 0;
  pending = null;
  if (!entry) dayan.given(location.hash).module_open_link();
  else if (!isStale) dayan.given(entry.link).module_travel(entry.depth);
}
