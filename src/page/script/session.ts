// The running module: it is told the time, acted on and shown, and replaced if it traps.
import { currentField } from "./field";
import { currentEntry } from "./history";
import { type Dayan, instantiate } from "./module";
import { show, showMotion } from "./screen";

const FRAME_TIME = 17;
/** A whole new screen is painted before anything starts to move on it. */
const TIME_TO_PAINT = 2 * FRAME_TIME;

const stillness = matchMedia("(prefers-reduced-motion: reduce)");
const touch = matchMedia("(pointer: coarse), (max-width: 599px)");

function tellOfDevice(dayan: Dayan): void {
  dayan.c.module_set_device(stillness.matches, touch.matches);
}

export class Session {
  private dayan: Dayan | null = null;
  private frame = 0;
  private timer = 0;

  constructor(private readonly module: WebAssembly.Module) {
    for (const query of [stillness, touch])
      query.addEventListener("change", () => this.act(tellOfDevice));
  }

  /** It opens what the history has, or else the address. */
  async start(thenDo?: (dayan: Dayan) => void, opensNothing = false): Promise<void> {
    const entry = currentEntry();
    const link = opensNothing ? "" : (entry?.link ?? location.hash);
    const dayan = await instantiate(this.module);
    try {
      dayan.given(navigator.languages.join()).module_start(Math.floor(Math.random() * 2 ** 31));
      tellOfDevice(dayan);
      if (entry) dayan.given(link).module_restore(entry.depth);
      else dayan.given(link).module_open_link();
      thenDo?.(dayan);
      show(dayan);
      this.dayan = dayan;
    } catch (error) {
      if (!link) throw error;
      // The link itself may be what traps.
      await this.start(thenDo ?? recovery(""), true);
    }
  }

  /** Uses the module without showing anything. `typed` is kept if it traps. */
  ask<Result>(question: (dayan: Dayan) => Result, typed?: string): Result | undefined {
    const field = currentField();
    const recover = recovery(typed ?? field?.value ?? "", field instanceof HTMLInputElement);
    try {
      return this.dayan ? question(this.dayan) : undefined;
    } catch (error) {
      console.error(error);
      this.dayan = null;
      void this.start(recover);
      return undefined;
    }
  }

  act<Result>(action: (dayan: Dayan) => Result, typed?: string): Result | undefined {
    return this.ask((dayan) => {
      dayan.c.module_set_time(performance.now());
      const result = action(dayan);
      show(dayan);
      this.schedule(dayan, TIME_TO_PAINT);
      return result;
    }, typed);
  }

  redraw(): void {
    this.act(() => undefined);
  }

  private readonly tick = (): void => {
    this.ask((dayan) => {
      if (dayan.c.module_set_time(performance.now())) show(dayan);
      else showMotion(dayan);
      this.schedule(dayan);
    });
  };

  private schedule(dayan: Dayan, leastWait = 0): void {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.timer);
    const due = dayan.c.module_next_time();
    if (due < 0) return;
    const wait = Math.max(due - performance.now(), leastWait);
    if (wait > FRAME_TIME) this.timer = window.setTimeout(this.tick, wait);
    else this.frame = requestAnimationFrame(this.tick);
  }
}

function recovery(typed: string, wasReply = false): (dayan: Dayan) => void {
  return (dayan) => {
    dayan.given(typed).module_recover(wasReply);
  };
}
