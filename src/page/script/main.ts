// Starts the page. Unless that works, a sentence says that the browser is too old.
import { listenForFilesAndPaper } from "./jobs";
import { listenForKeys, settleFocus } from "./keys";
import { compile } from "./module";
import { element } from "./patch";
import { Session, stillness } from "./session";
import { listenForTouches } from "./touch";
import { listenForTurning } from "./turning";

function isLoadedAgain(): boolean {
  const [entry] = performance.getEntriesByType("navigation");
  return entry !== undefined && "type" in entry && entry.type !== "navigate";
}

async function start(): Promise<void> {
  const session = new Session(await compile(element("module").textContent));
  await session.start(location.hash);
  if (isLoadedAgain()) session.act((dayan) => dayan.c.module_reload());
  element("too-old").remove();
  settleFocus(null, false);
  listenForKeys(session);
  listenForTouches(session);
  listenForTurning(session);
  listenForFilesAndPaper(session);
  addEventListener("resize", () => session.redraw());
  addEventListener("hashchange", () =>
    session.act((dayan) => dayan.given(location.hash).module_open_link()),
  );
  stillness.addEventListener("change", () =>
    session.act((dayan) => dayan.c.module_prefer_stillness(stillness.matches)),
  );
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
