// Handling the board, and how the page holds together while that goes on.
const assert = require("node:assert/strict");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { test } = require("node:test");
const { pathToFileURL } = require("node:url");
const {
  PHONE,
  WHITEBOARD,
  follow,
  press,
  reload,
  swipe,
  tap,
  textOf,
  touch,
  typed,
  useChromium,
} = require("./browser");

const open = useChromium();
const SYSTEM = "problem=x=2 mod 3,x=3 mod 5,x=2 mod 7";
const cells = async (page) =>
  (await page.$eval("#board", (board) => board.ariaLabel)).match(/\d+/g).join(" ");
const boxOf = (page, selector) =>
  page.$eval(selector, (one) => one.getBoundingClientRect().toJSON());
const rowsOf = (page) =>
  page.$$eval(".grip", (grips) =>
    grips
      .map((grip) => grip.getBoundingClientRect())
      .map((box) => [box.right - 40, box.y + box.height / 2]),
  );

test("a finger taps or drags a row across, and Back undoes it", async () => {
  const page = await open("", { size: PHONE });
  await tap(page, "Move by hand");
  const [upper, lower] = await rowsOf(page);
  await tap(page, "Hint");
  assert.ok((await boxOf(page, ".words p:last-child")).bottom <= (await boxOf(page, ".reply")).top);
  await touch(page, ...lower);
  assert.match(await textOf(page, ".words"), /168 − 295 = −127/);
  await touch(page, ...upper);
  await swipe(page, lower, upper);
  assert.equal(await cells(page), "2 41 1 127");
  await press(page, "3↓");
  await reload(page);
  assert.equal(await cells(page), "2 41 7 4");
  await tap(page, "9");
  await page.mouse.click(...lower);
  assert.equal(await cells(page), "65 5 7 4");
  await tap(page, "Lower");
  assert.equal(await cells(page), "72 1 7 4");
  await tap(page, "Back");
  await tap(page, "Back");
  assert.equal(await cells(page), "2 41 7 4");
  await page.finish();
});

test("any number can be stepped, and each way back returns at once", async () => {
  const page = await open("", { size: PHONE });
  await press(page, "⇲");
  const ways = [
    () => tap(page, "Back"),
    () => tap(page, "Put it back"),
    async () => (await reload(page), page.goBack()),
  ];
  for (const goBack of ways) {
    for (const name of ["What if?", "One more", "One more", "295", "One less"])
      await tap(page, name);
    assert.match(await textOf(page, ".heading"), /^170x ≡ 1 \(mod 294\)move (\d+) of \1$/);
    await goBack();
    await page.waitForFunction(() => history.state.depth === 0);
    assert.equal(await textOf(page, ".heading"), "168x ≡ 1 (mod 295)move 6 of 6");
  }
  await follow(page, SYSTEM);
  for (const name of ["What if?", "5", "7", "One more"]) await tap(page, name);
  assert.match(await textOf(page, "table"), /x ≡ 2 \(mod 8\)/);
  await page.finish();
});

for (const size of [WHITEBOARD, { width: 1024, height: 768 }, PHONE]) {
  test(`the board holds its place and size in ${size.width} pixels`, async () => {
    const page = await open("", { size });
    const box = await boxOf(page, "#board .rim");
    for (const key of "→→→→→→wwf↑↑b⇱u↑↓↑⎋") {
      await press(page, key);
      assert.deepEqual(await boxOf(page, "#board .rim"), box, key);
    }
    await page.finish();
  });
}

test("a status that outgrows its line does not move the board", async () => {
  const page = await open("problem=3^20957 2^33216");
  const box = await boxOf(page, "#board");
  await press(page, "⇲");
  assert.deepEqual(await boxOf(page, "#board"), box);
  await page.finish();
});

test("the last stop says its answer and its invitation once", async () => {
  const page = await open();
  await press(page, "⇲");
  const text = await page.$eval("#app", (app) => app.innerText);
  assert.equal(text.match(/x = 72(?! \+)/g).length, 1);
  assert.equal(text.match(/lesson 1|the course/g).length, 1);
  assert.equal(await textOf(page, ".answer em"), "x = 72");
  await page.finish();
});

/** Runs in the page: each operation or modulus, and each last letter, that a line's end parts. */
function brokenFormulas() {
  const broken = [];
  for (const block of document.querySelectorAll("#app :is(h1, p, td, li, dd)")) {
    const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
    const places = [];
    while (walker.nextNode())
      for (let at = 0; at < walker.currentNode.length; at++) places.push([walker.currentNode, at]);
    const lineOf = (index) => {
      const range = new Range();
      range.setStart(...places[index]);
      range.setEnd(places[index][0], places[index][1] + 1);
      return range.getBoundingClientRect();
    };
    for (const { 0: text, index } of block.textContent.matchAll(
      /\w [×+−] \w|\w \(mod \d|[=≡] \w|\w k\.$/g,
    ))
      if (lineOf(index).bottom <= lineOf(index + text.length - 1).top + 4) broken.push(text);
  }
  return broken;
}

test("a phone names no key, parts no formula, and shows the dials with their answer", async () => {
  const page = await open("", { size: PHONE });
  for (const link of [
    "",
    "problem=17x=5 mod 43",
    "problem=17 43&method=textbook",
    "problem=3 7&practice",
    "problem=172x+20y=1000",
    "problem=3x=2 mod 14,x=13 mod 23",
    SYSTEM,
  ]) {
    await follow(page, link);
    for (let stop = 0; stop < 30; stop++) {
      assert.deepEqual(await page.evaluate(brokenFormulas), [], `${link} ${stop}`);
      assert.doesNotMatch(await page.$eval("#app", (app) => app.innerText), /Press|Enter/);
      assert.ok(await page.$$eval("kbd", (all) => all.every((key) => !key.offsetWidth)));
      await page.$eval(".next", (next) => ((window.paused += 1000), next.click()));
    }
  }
  await follow(page, SYSTEM);
  await press(page, "⇲");
  assert.ok((await page.$$("#picture circle, #picture path")).length > 3);
  assert.ok((await boxOf(page, "#picture")).bottom <= (await boxOf(page, "#dock")).top);
  await page.finish();
});

test("a copy that the browser saves still runs", async () => {
  const page = await open();
  await press(page, "→→");
  const folder = mkdtempSync(`${tmpdir()}/dayan-`);
  writeFileSync(`${folder}/copy.html`, await page.content());
  await page.finish();
  const copy = await open("", { address: pathToFileURL(`${folder}/copy.html`).href });
  await copy.waitForFunction(() => history.state);
  await press(copy, "→");
  assert.match(await textOf(copy, ".heading"), /move 1 of 6/);
  await copy.finish();
  rmSync(folder, { recursive: true });
});

test("the Enter that ends an input method's word submits nothing", async () => {
  const page = await open();
  await press(page, "n3 7");
  const session = await page.createCDPSession();
  await session.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 229,
  });
  assert.equal(await typed(page), "3 7");
  await press(page, "⏎");
  assert.match(await textOf(page, ".heading"), /3x ≡ 1/);
  await page.finish();
});

test("in forced colours, the slider, the chosen tab and a switch still show their state", async () => {
  const page = await open();
  const session = await page.createCDPSession();
  await session.send("Emulation.setEmulatedMedia", {
    features: [
      { name: "forced-colors", value: "active" },
      { name: "prefers-reduced-motion", value: "reduce" },
    ],
  });
  const changes = async (selector, keys) => {
    const clip = await boxOf(page, selector);
    const picture = () => page.screenshot({ clip: { ...clip }, encoding: "base64" });
    const before = await picture();
    await press(page, keys);
    assert.notEqual(await picture(), before, selector);
  };
  await changes("[type=range]", "→");
  await changes(".tabs button", "d");
  await tap(page, "Menu");
  await changes(".row[aria-pressed]", "m");
  await page.finish();
});
