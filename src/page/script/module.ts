// The C program, as page/module.h declares it, with text in place of pointers.
import { inflate } from "pako";

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  module_inbox_for(length: number): number;
  module_largest_file(): number;
  module_start(seed: number): void;
  module_open_link(): void;
  module_restore(depth: number): void;
  module_travel(depth: number): void;
  module_depth(): number;
  module_open_file(): void;
  module_open_worksheet(): void;
  module_recover(wasReply: boolean): void;
  module_press(): number;
  module_scroll_for(): number;
  module_tap(action: number, value: number): void;
  module_tap_reply(): void;
  module_swipe(direction: number): void;
  module_show_overlay(overlay: number): void;
  module_paste(): void;
  module_set_field(): void;
  module_set_device(prefersStillness: boolean, isTouched: boolean): void;
  module_set_room(stageWidth: number, pictureWidth: number, pictureHeight: number): number;
  module_set_time(milliseconds: number): number;
  module_next_time(): number;
  module_draw(onlyMotion: boolean): number;
  module_field(): number;
  module_field_before_cursor(): number;
  module_address(forHistory: boolean): number;
  module_progress(): number;
  module_handout(ofWholeList: boolean): number;
  module_worksheet(): number;
}

const PROGRESS_KEY = "dayan-progress";

const utf8 = new TextDecoder();

export class Dayan {
  constructor(readonly c: Exports) {}

  /** Fills the inbox, for the call that follows. */
  given(...parts: (string | Uint8Array)[]): Exports {
    const chunks = parts.map((part) =>
      typeof part === "string" ? new TextEncoder().encode(part) : part,
    );
    let at = this.c.module_inbox_for(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
    for (const chunk of chunks) {
      new Uint8Array(this.c.memory.buffer).set(chunk, at);
      at += chunk.length;
    }
    return this.c;
  }

  text(pointer: number): string {
    const bytes = new Uint8Array(this.c.memory.buffer, pointer);
    return utf8.decode(bytes.subarray(0, bytes.indexOf(0)));
  }

  decode(encoding: number, from: number, length: number, to: number, room: number): number {
    const bytes = new Uint8Array(this.c.memory.buffer, from, length);
    const name = this.text(encoding);
    // To a browser, "UTF-16" is little-endian whatever its mark says.
    const label = name === "UTF-16" && bytes[0] === 0xfe ? "UTF-16BE" : name;
    try {
      return this.write(new TextDecoder(label, { fatal: true }).decode(bytes), to, room);
    } catch {
      return -1;
    }
  }

  // A browser may deny storage, or have none left.
  recall(to: number, room: number): number {
    try {
      return this.write(localStorage.getItem(PROGRESS_KEY) ?? "", to, room);
    } catch {
      return -1;
    }
  }

  keep(text: number): boolean {
    try {
      localStorage.setItem(PROGRESS_KEY, this.text(text));
      return true;
    } catch {
      return false;
    }
  }

  private write(text: string, to: number, room: number): number {
    return new TextEncoder().encodeInto(text, new Uint8Array(this.c.memory.buffer, to, room))
      .written;
  }
}

/** Safari has no DecompressionStream until 16.4, and pako is slower. */
async function decompress(bytes: Uint8Array<ArrayBuffer>): Promise<BufferSource> {
  if (!("DecompressionStream" in window)) return inflate(bytes);
  // eslint-disable-next-line compat/compat -- the line above has looked for it
  const stream = new Blob([bytes]).stream().pipeThrough(new window.DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

export async function compile(base64: string): Promise<WebAssembly.Module> {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return WebAssembly.compile(await decompress(bytes));
}

export async function instantiate(module: WebAssembly.Module): Promise<Dayan> {
  // The C library may ask for files, and there are none.
  const badFile = 8;
  const calls = WebAssembly.Module.imports(module).map(
    ({ name }) => [name, (): number => badFile] as const,
  );
  const instance = await WebAssembly.instantiate(module, {
    wasi_snapshot_preview1: Object.fromEntries(calls),
    browser: {
      decode: (...given: Parameters<Dayan["decode"]>): number => dayan.decode(...given),
      recall: (to: number, room: number): number => dayan.recall(to, room),
      keep: (text: number): boolean => dayan.keep(text),
    },
  });
  const dayan: Dayan = new Dayan(instance.exports as unknown as Exports);
  dayan.c._initialize();
  return dayan;
}
