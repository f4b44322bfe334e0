// Starts the page. Unless that works, a sentence says that the browser is too old.
import { currentEntry, flushHistory, followBrowser } from "./history";
import { listenForFilesAndPaper } from "./jobs";
import { listenForKeys, settleFocus } from "./keys";
import { compile } from "./module";
import { element } from "./patch";
import { Session } from "./session";
import { listenForTouches } from "./touch";
import { listenForTurning } from "./turning";

async function start(): Promise<void> {
  const session = new Session(await compile(element("module").textContent));
  await session.start();
  // Not removed, since a copy that the browser saves needs it too.
  element("too-old").hidden = true;
  settleFocus(null, false);
  listenForKeys(session);
  listenForTouches(session);
  listenForTurning(session);
  listenForFilesAndPaper(session);
  addEventListener("resize", () => session.redraw());
  addEventListener("popstate", () => session.act(followBrowser));
  addEventListener("hashchange", () => currentEntry() ?? session.act(followBrowser));
  addEventListener("beforeunload", flushHistory);
}

const root = document.documentElement;
if (typeof WebAssembly === "object" && CSS.supports("aspect-ratio", "1")) {
  root.classList.add("runs");
  root.classList.toggle(
    "has-full-screen",
    "requestFullscreen" in root || "webkitRequestFullscreen" in root,
  );
  addEventListener("DOMContentLoaded", () => {
    start().catch((error: unknown) => {
      console.error(error);
      root.classList.remove("runs");
    });
  });
}
