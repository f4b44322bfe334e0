// Opens the built page, and reads it as a user would.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { after, before } = require("node:test");
const { pathToFileURL } = require("node:url");
const puppeteer = require("puppeteer-core");

const ADDRESS = pathToFileURL(process.env.DAYAN_PAGE).href;
const WHITEBOARD = { width: 1920, height: 1080, hasTouch: true };
const PHONE = { width: 360, height: 640, hasTouch: true, isMobile: true };

function pathOf(...names) {
  const script = names.map((name) => `command -v ${name}`).join(" || ");
  return execFileSync("sh", ["-c", script], { encoding: "utf8" }).trim();
}

function launchChromium() {
  const args = ["--disable-gpu", "--disable-quic", "--disable-component-update"];
  if (process.getuid?.() === 0) args.push("--no-sandbox");
  return puppeteer.launch({ executablePath: pathOf("chromium"), args });
}

function launchFirefox() {
  return puppeteer.launch({ browser: "firefox", executablePath: pathOf("firefox-esr", "firefox") });
}

/**
 * It starts with no progress, unless it `remembers`.
 * `page.finish` fails the test if the page had an error, or asked the network for anything.
 */
async function openPage(
  browser,
  link = "",
  {
    size = WHITEBOARD,
    dark,
    moving,
    locale,
    prepare,
    remembers,
    idleFirst = 0,
    address = ADDRESS,
  } = {},
) {
  const page = await browser.newPage();
  page.troubles = [];
  page.on("pageerror", (error) => page.troubles.push(error.message));
  page.on("console", (message) => message.type() === "error" && page.troubles.push(message.text()));
  page.on("request", (request) => {
    if (!request.url().startsWith(address) && !/^(data|blob):/.test(request.url()))
      page.troubles.push(request.url());
  });
  await page.setViewport(size);
  await page.emulateMediaFeatures([
    { name: "prefers-color-scheme", value: dark ? "dark" : "light" },
    { name: "prefers-reduced-motion", value: moving ? "no-preference" : "reduce" },
  ]);
  await page.evaluateOnNewDocument(
    (languages) => Object.defineProperty(navigator, "languages", { value: languages }),
    (locale ?? "en-GB").split(","),
  );
  if (!remembers)
    await page.evaluateOnNewDocument(() => {
      if (!sessionStorage.isOpen) localStorage.clear();
      sessionStorage.isOpen = true;
    });
  await page.evaluateOnNewDocument(() => {
    const now = performance.now.bind(performance);
    window.paused = 0;
    performance.now = () => now() + window.paused;
  });
  if (prepare) await page.evaluateOnNewDocument(prepare);
  await new Promise((done) => setTimeout(done, idleFirst));
  await page.goto(`${address}#${link}`);
  await page.waitForSelector("#dock");
  page.finish = async () => {
    assert.deepEqual(page.troubles, []);
    await page.close();
  };
  return page;
}

/** Starts Chromium for a file of tests, and gives openPage for it. */
function useChromium() {
  let launching;
  before(() => (launching = launchChromium()));
  after(async () => (await launching).close());
  return async (link, settings) => openPage(await launching, link, settings);
}

/** As if the address had been edited. */
function follow(page, link) {
  return page.evaluate((hash) => {
    history.pushState(null, "", `#${hash}`);
    dispatchEvent(new HashChangeEvent("hashchange"));
  }, link);
}

const KEYS = {
  "→": "ArrowRight",
  "←": "ArrowLeft",
  "↑": "ArrowUp",
  "↓": "ArrowDown",
  "⇱": "Home",
  "⇲": "End",
  "⇞": "PageUp",
  "⇟": "PageDown",
  "⇥": "Tab",
  "⏎": "Enter",
  "⎋": "Escape",
  "⌫": "Backspace",
};

/** Each character is a key, as in the C tests. */
async function press(page, keys) {
  for (const key of keys) await page.keyboard.press(KEYS[key] ?? key);
}

/** After a second on the page's clock, so that it is no double tap. */
async function touch(page, x, y) {
  await page.evaluate(() => (window.paused += 1000));
  await page.touchscreen.tap(x, y);
}

async function swipe(page, from, to) {
  await page.touchscreen.touchStart(...from);
  for (let part = 1; part <= 4; part++)
    await page.touchscreen.touchMove(
      ...from.map((start, axis) => start + ((to[axis] - start) * part) / 4),
    );
  await page.touchscreen.touchEnd();
}

/** The middle of the last such button that has this name. It must be in reach, and uncovered. */
function find(page, name, selector = "button") {
  return page.evaluate(
    (wanted, among) => {
      const nameOf = (button) =>
        button.getAttribute("aria-label") ??
        (button.querySelector("b, span:not(.quiet)") ?? button).textContent;
      const button = [...document.querySelectorAll(among)].findLast(
        (one) => nameOf(one) === wanted && one.offsetWidth,
      );
      if (!button) throw new Error(`there is no button named ${wanted}`);
      button.scrollIntoView({ block: "nearest" });
      const box = button.getBoundingClientRect();
      const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      if (!button.contains(document.elementFromPoint(middle.x, middle.y)))
        throw new Error(`${wanted} is covered`);
      return middle;
    },
    name,
    selector,
  );
}

async function tap(page, name, selector) {
  const { x, y } = await find(page, name, selector);
  await touch(page, x, y);
}

/** The file holds `copies` of the content. */
function dropFile(page, name, content, copies = 1) {
  return page.evaluate(
    async (fileName, bytes, count) => {
      const whole = Uint8Array.from(
        { length: bytes.length * count },
        (_, index) => bytes[index % bytes.length],
      );
      const drop = Object.assign(new Event("drop"), {
        dataTransfer: { files: [new File([whole], fileName)] },
      });
      const drawn = new Promise((done) =>
        new MutationObserver(done).observe(document.getElementById("app"), {
          subtree: true,
          childList: true,
          attributes: true,
        }),
      );
      dispatchEvent(drop);
      await drawn;
    },
    name,
    [...content],
    copies,
  );
}

/** The text of the file that `act` saves. */
async function saved(page, act) {
  await page.evaluate(() => {
    URL.createObjectURL = (blob) => ((window.savedFile = blob), "");
    HTMLAnchorElement.prototype.click = () => undefined;
    window.savedFile = null;
  });
  await act();
  return page.evaluate(() => window.savedFile.text());
}

function textOf(page, selector) {
  return page.$$eval(selector, (found) => found.map((one) => one.textContent.trim()).join("\n"));
}

function typed(page) {
  return page.$eval("#field", (field) => field.value);
}

async function reload(page) {
  await page.reload();
  await page.waitForSelector("#dock");
}

function linkOf(page) {
  return page.evaluate(() => location.hash.slice(1));
}

module.exports = {
  ADDRESS,
  PHONE,
  WHITEBOARD,
  dropFile,
  find,
  follow,
  launchChromium,
  launchFirefox,
  linkOf,
  openPage,
  press,
  reload,
  saved,
  swipe,
  tap,
  textOf,
  touch,
  typed,
  useChromium,
};
