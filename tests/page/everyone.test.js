// Screen readers, keyboards, eyes, and old browsers.
const assert = require("node:assert/strict");
const { statSync } = require("node:fs");
const { test } = require("node:test");
const axe = require("axe-core");
const {
  ADDRESS,
  PHONE,
  WHITEBOARD,
  follow,
  press,
  tap,
  textOf,
  useChromium,
} = require("./browser");

const open = useChromium();
const SYSTEM = "problem=x=2 mod 3,x=3 mod 5,x=2 mod 7";
// A link, keys, and the overlay to show.
const VIEWS = [
  [""],
  ["", "⇲t"],
  ["", "→→w"],
  ["", "→dd"],
  ["", "→v"],
  ["", "u↓↓"],
  ["", "⇲f↑↑"],
  [SYSTEM, "f"],
  ["", "g"],
  ["", "?"],
  ["", "o"],
  ["", "y1=1⏎1=2⏎M=3⏎↑"],
  ["", "n"],
  ["", "n3x=⏎"],
  ["problem=3^400 2^700", "→"],
  ["problem=88 105&practice", "9⏎"],
  ["problem=1 2&practice", "→"],
  [SYSTEM, "→→"],
  [SYSTEM, "⇲"],
  [`problem=${"x=1 mod 4,".repeat(9)}x=2 mod 6`, "⇲"],
  ["lesson=remainders"],
  ["lesson=rods"],
  ["lesson=sunzi", "9⏎"],
  ["problem=3x="],
  ["worksheet=3&number=3&at=end"],
  ["worksheet=3&number=3&at=end", "x"],
  ["", "", 1],
  ["", "", 2],
  ["", "", 3],
];

for (const [name, settings] of Object.entries({
  "a light whiteboard": { size: WHITEBOARD },
  "a dark whiteboard in Chinese": { size: WHITEBOARD, dark: true, locale: "zh" },
  "a phone": { size: PHONE },
})) {
  test(`axe finds no fault of WCAG A or AA on ${name}`, async () => {
    const page = await open("", settings);
    await page.evaluate(axe.source);
    for (const [link, keys = "", overlay] of VIEWS) {
      await follow(page, link);
      await press(page, keys);
      for (const value of overlay ? new Set([1, overlay]) : [])
        await page.$eval(`[data-job=overlay][data-value="${value}"]`, (button) => button.click());
      const { violations, passes } = await page.evaluate(() =>
        window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] }),
      );
      assert.ok(passes.length > 10);
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
        [],
        `${link} ${keys} ${overlay}`,
      );
      const wordless = await page.$$eval(
        "#app svg",
        (all) => all.filter((svg) => !svg.closest("button, [role=img][aria-label]")).length,
      );
      assert.equal(wordless, 0);
    }
    await page.finish();
  });
}

test("a screen reader is told each step", async () => {
  const page = await open();
  assert.equal(await page.$eval("#spoken", (region) => region.ariaLive), "polite");
  await press(page, "→");
  assert.match(
    await textOf(page, "#spoken"),
    /^move 1 of 6.*\nupper left 1; upper right 168; lower left 1; lower right 127\nSubtract\. .*295 − 168 = 127/,
  );
  await press(page, "zo↓");
  assert.match(await textOf(page, "#spoken"), /认识算筹/);
  assert.match(await page.$eval("html", (root) => root.lang), /^zh/);
  await page.finish();
});

function focus(page) {
  return page.evaluate(() => {
    const { outlineStyle } = getComputedStyle(document.activeElement);
    return `${document.activeElement.getAttribute("aria-label") ?? document.activeElement.querySelector("span")?.textContent}: ${outlineStyle}`;
  });
}

test("Tab reaches the buttons, in plain sight, and is still the key for the pace", async () => {
  const page = await open();
  const stops = [];
  for (let count = 0; count < 20; count++) {
    await press(page, "⇥");
    stops.push(await focus(page));
  }
  for (const name of ["Lessons", "Menu", "Squares", "Back", "Move", "Next"])
    assert.ok(stops.includes(`${name}: solid`), stops.join());
  await page.evaluate(() => document.activeElement.blur());
  await press(page, "→⇥");
  assert.match(await textOf(page, "header"), /pace: subtract/);
  await page.keyboard.down("Shift");
  await press(page, "⇥");
  await page.keyboard.up("Shift");
  assert.match(await focus(page), /solid/);
  await page.finish();
});

test("rods glide, unless motion is reduced, and then nothing is left running", async () => {
  for (const moving of [true, false]) {
    const page = await open("", {
      moving,
      prepare: () => {
        const request = requestAnimationFrame;
        window.clock = 0;
        window.frameCount = 0;
        performance.now = () => window.clock;
        window.requestAnimationFrame = (draw) => (window.frameCount++, request(draw));
        window.frameAt = (time) =>
          new Promise((done) => ((window.clock = time), request(() => request(done))));
      },
    });
    await tap(page, "Next");
    await page.evaluate(() => window.frameAt(150));
    assert.equal((await page.$(".copy")) !== null, moving);
    await page.evaluate(() => window.frameAt(1000));
    const count = await page.evaluate(() => window.frameCount);
    await page.evaluate(() => window.frameAt(2000));
    assert.equal(await page.evaluate(() => window.frameCount), count);
    assert.equal(await page.$(".copy"), null);
    await page.finish();
  }
});

test("every frame of a motion is as it would be if drawn afresh", async () => {
  const page = await open("", {
    moving: true,
    prepare: () => {
      window.clock = 0;
      performance.now = () => window.clock;
    },
  });
  const figures = () =>
    page.$$eval("#board *, #picture *", (all) =>
      all.map(
        (one) =>
          `${[...one.attributes].map(({ name, value }) => name + value).sort()}${one.children.length ? "" : one.textContent}`,
      ),
    );
  const runTo = async (end) => {
    for (let part = 3; part >= 0; part--)
      await page.evaluate(
        (time) => {
          window.clock = time;
          return new Promise((done) =>
            setTimeout(() => requestAnimationFrame(() => requestAnimationFrame(done)), 40),
          );
        },
        end - 30 * part,
      );
  };
  await press(page, "→");
  const seen = new Set();
  for (let time = 130; time < 1100; time += 130) {
    await runTo(time);
    const moved = await figures();
    await page.evaluate(() => dispatchEvent(new Event("resize")));
    assert.deepEqual(moved, await figures(), `at ${time}`);
    seen.add(moved.join());
  }
  assert.equal(seen.size, 8);
  await page.finish();
});

test("a browser that is too old is told so, and no other is", async () => {
  const page = await open();
  assert.doesNotMatch(await page.$eval("body", (body) => body.innerText), /cannot run/);
  await page.evaluateOnNewDocument(() => delete window.WebAssembly);
  await page.goto(ADDRESS);
  assert.match(
    await page.$eval("body", (body) => body.innerText),
    /cannot run in this browser.*Chrome 109, Safari 15, Firefox 115/,
  );
  await page.finish();
});

test("it opens without DecompressionStream, as in Safari 15", async () => {
  const page = await open("", { prepare: () => delete window.DecompressionStream });
  assert.equal(await textOf(page, "h1"), "168x ≡ 1 (mod 295)");
  await page.finish();
});

test("the page is under 1 MB", () => {
  assert.ok(statSync(process.env.DAYAN_PAGE).size < 1_000_000);
});

test("the libraries are credited, with their licences and sources", async () => {
  const page = await open();
  await tap(page, "Menu");
  await tap(page, "about, and credits");
  const credits = await textOf(page, ".about");
  for (const part of [
    "https://gmplib.org",
    "GNU LESSER GENERAL PUBLIC LICENSE",
    "Public Software Group",
    "BYVoid",
    "MOZILLA PUBLIC LICENSE",
    "Rich Felker",
    "LLVM Exceptions",
    "Vitaly Puzrin",
  ]) {
    assert.ok(credits.includes(part), part);
  }
  await page.finish();
});
