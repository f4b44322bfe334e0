// Measures dayan.html in Chromium. docs/benchmark.md has the method.
const { statSync } = require("node:fs");
const { setTimeout: sleep } = require("node:timers/promises");
const { launchChromium, openPage, press } = require("../page/browser");

const median = (figures) => [...figures].sort((a, b) => a - b)[figures.length >> 1];

function report(what, figure, unit) {
  console.log(`${what.padEnd(52)} ${figure.toFixed(2).padStart(8)} ${unit}`);
}

/** Runs in the page. A message sent from an animation frame arrives once that frame is painted. */
function instrument() {
  const request = requestAnimationFrame;
  const painted = () =>
    new Promise((done) =>
      request(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => done(performance.now());
        port2.postMessage(0);
      }),
    );
  window.firstBoard = new Promise((done) => {
    const observer = new MutationObserver(
      () => document.getElementById("board") && (observer.disconnect(), done(painted())),
    );
    observer.observe(document, { subtree: true, childList: true });
  });
  addEventListener(
    "keydown",
    (event) => (window.keyTime = painted().then((time) => time - event.timeStamp)),
  );
  window.frameTimes = [];
  window.requestAnimationFrame = (draw) =>
    request((time) => (window.frameTimes.push(time), draw(time)));
}

async function opening(browser) {
  const times = [];
  for (let run = 0; run < 11; run++) {
    const context = await browser.createBrowserContext();
    const page = await openPage(context, "", { prepare: instrument, idleFirst: 1000 });
    times.push(await page.evaluate(() => window.firstBoard));
    await context.close();
  }
  report("opening to the first board", median(times), "ms");
}

async function keys(browser, what, link) {
  const page = await openPage(browser, link, { prepare: instrument });
  const times = { "→": [], "←": [], "⇲": [], "⇱": [] };
  for (let run = 0; run < 31; run++) {
    for (const key of "→←⇲⇱") {
      await sleep(40);
      await press(page, key);
      times[key].push(await page.evaluate(() => window.keyTime));
    }
  }
  report(`key to frame, ${what}, slowest key`, Math.max(...Object.values(times).map(median)), "ms");
  await page.finish();
}

async function motion(browser, what, link) {
  const page = await openPage(browser, link, { prepare: instrument, moving: true });
  await page.emulateCPUThrottling(4);
  const rates = [];
  for (let move = 0; move < 6; move++) {
    await press(page, "→");
    await sleep(1400);
    const times = await page.evaluate(() => window.frameTimes.splice(0));
    rates.push((1000 * (times.length - 1)) / (times.at(-1) - times[0]));
  }
  report(`a motion, slowed four times, ${what}`, median(rates), "fps");
  const before = await page.metrics();
  await sleep(2000);
  const after = await page.metrics();
  const work =
    1000 *
    ["ScriptDuration", "LayoutDuration", "RecalcStyleDuration"].reduce(
      (sum, name) => sum + after[name] - before[name],
      0,
    );
  report("work in two idle seconds after it", work, "ms");
  await page.finish();
}

async function main() {
  const browser = await launchChromium();
  console.log(await browser.version());
  report("the file", statSync(process.env.DAYAN_PAGE).size / 1e6, "MB");
  await opening(browser);
  await keys(browser, "the example", "");
  await keys(browser, "10,000 digits", "problem=3^20957 2^33216");
  await motion(browser, "ring", "");
  await motion(browser, "squares", "picture=squares");
  await motion(browser, "dials", "problem=x=2 mod 3,x=3 mod 5,x=2 mod 7");
  await browser.close();
}

void main();
