// A student's work outlasts the browser's Back, a reload, a double tap and a cleared store.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const {
  PHONE,
  dropFile,
  find,
  linkOf,
  press,
  reload,
  saved,
  tap,
  textOf,
  touch,
  typed,
  useChromium,
} = require("./browser");

const open = useChromium();

/** Waits for the heading, since history moves in its own time. */
async function sees(page, pattern) {
  await page
    .waitForFunction(
      (source) => new RegExp(source).test(document.querySelector(".heading")?.textContent),
      { timeout: 5000 },
      pattern.source,
    )
    .catch(() => undefined);
  assert.match(await textOf(page, ".heading"), pattern);
}

async function travel(page, by, pattern) {
  await page.evaluate((distance) => history.go(distance), by);
  await sees(page, pattern);
}

test("the browser's Back and Forward follow the trail, even after a reload", async () => {
  const page = await open("lesson=rods");
  await press(page, "⇟⇟n88 105⏎→→n3 7⏎→");
  await travel(page, -1, /88x.*move 2 of/);
  await travel(page, -1, /Reading rods.*page 3 of/);
  await travel(page, 2, /3x.*move 1 of/);
  await reload(page);
  await press(page, "←←");
  await sees(page, /88x.*move 2 of/);
  await page.waitForFunction(() => history.state.depth === 1);
  await travel(page, -1, /Reading rods.*page 3 of/);
  await travel(page, 1, /88x.*move 2 of/);
  await page.finish();
});

test("a reload keeps the move, the settings, a draft and a reply", async () => {
  const page = await open("problem=88 105&motion=off");
  await press(page, "→→wn214 28");
  await reload(page);
  assert.equal(await typed(page), "214 28");
  await press(page, "⎋");
  await sees(page, /88x.*move 2 of/);
  assert.match(await linkOf(page), /^problem=88%20105&at=[^&]+&motion=off&why$/);
  await press(page, "e12");
  await reload(page);
  assert.equal(await typed(page), "12");
  await page.finish();
});

test("the textbook's tab keeps the division, and a reload keeps the line", async () => {
  const page = await open("problem=168 295&pace=divide");
  await press(page, "→→");
  await tap(page, "Textbook");
  assert.equal(await textOf(page, ".lines [aria-current]"), "168 = 1 × 127 + 41");
  await press(page, "→→→→→");
  await reload(page);
  assert.match(await textOf(page, ".lines"), /1 = 31 × 41 − 10 × 127$/);
  await tap(page, "Qin's way");
  await sees(page, /move 4 of 4/);
  await page.finish();
});

test("a held key leaves the address at the last move", async () => {
  const page = await open("problem=2 401&pace=subtract");
  await press(page, "→".repeat(150));
  await page.waitForFunction(() => location.hash.includes("-150&"));
  await reload(page);
  await sees(page, /move 150 of/);
  await page.finish();
});

for (const [button, keys] of Object.entries({ Next: "", Check: "→1", Go: "→→→→→→→→→→→→→→n3 7" })) {
  test(`a double tap on ${button} leaves the next question as it was`, async () => {
    const page = await open("problem=> Once.%0A88 105&practice", {
      prepare: () => (performance.now = () => window.paused),
    });
    await press(page, keys);
    const { x, y } = await find(page, button);
    await touch(page, x, y);
    const asked = await textOf(page, ".words");
    await page.touchscreen.tap(x, y);
    assert.equal(await textOf(page, ".words"), asked);
    await touch(page, x, y);
    assert.notEqual(await textOf(page, ".words"), asked);
    await page.finish();
  });
}

test("progress goes to the terminal's file, and comes back to an emptied browser", async () => {
  const sheet = "worksheet=2&level=1&seed=5";
  const first = await open(sheet);
  await press(first, "9⏎]]");
  const results = await textOf(first, ".results");
  assert.match(results, /1 wrong/);
  await tap(first, "Menu");
  const file = await saved(first, () => tap(first, "Save", "[data-job=progress]"));
  assert.match(file, /^dayan progress 4\nrecord worksheet-2-1-5 1 10m\n/);
  await first.finish();

  const page = await open(`${sheet}&number=2&at=end`);
  assert.notEqual(await textOf(page, ".results"), results);
  await dropFile(page, "progress", Buffer.from(file));
  await press(page, "⎋");
  assert.equal(await textOf(page, ".results"), results);
  await reload(page);
  assert.equal(await textOf(page, ".results"), results);
  await page.finish();
});

test("a worksheet's link resumes it in a new tab", async () => {
  const first = await open("worksheet=3&seed=1");
  await press(first, "]→");
  const asked = await linkOf(first);
  await first.finish();
  const page = await open("worksheet=3&seed=1", { remembers: true });
  assert.equal(await linkOf(page), asked);
  await sees(page, /^2\/3/);
  await page.finish();
});

test("a long lesson says that its link lacks the story, and a reload keeps it whole", async () => {
  const page = await open();
  await dropFile(page, "long.txt", Buffer.from(`# Long\n> Once.\n3 7\n${"4 9\n".repeat(3000)}`));
  await tap(page, "Menu");
  assert.match(await textOf(page, ".menu"), /too long for a link/);
  assert.doesNotMatch(await linkOf(page), /Once/);
  await reload(page);
  assert.match(await textOf(page, ".prose"), /^Once\./);
  await page.finish();
});

test("a bad link keeps its text, to be mended", async () => {
  const page = await open("problem=3x = 1 mod");
  assert.equal(await typed(page), "3x = 1 mod");
  await press(page, "⇲ 7⏎");
  await sees(page, /3x ≡ 1 \(mod 7\)/);
  await page.finish();
});

test("a sheet without its key offers none", async () => {
  const page = await open("worksheet=3&seed=1&key=without");
  await tap(page, "Menu");
  assert.doesNotMatch(await textOf(page, ".menu"), /with its key/);
  const sheet = await saved(page, () => tap(page, "Save", "[data-job=save]"));
  assert.match(sheet, /Worksheet: level 2/);
  assert.doesNotMatch(sheet, /Key: level/);
  await page.finish();
});

test("a student's own lines are marked, mended by touch, and outlast a reload", async () => {
  const page = await open("problem=17 43", { size: PHONE });
  await tap(page, "Your work");
  await page.focus("#field");
  await page.keyboard.sendCharacter("43 = 2×17 + 9\n17 = 9 + 7 <b>\n17 = 9 + 7");
  await sees(page, /1 true · 1 false · 1 not checked/);
  assert.match(
    await textOf(page, ".own-lines"),
    /7 <b> Not checked.*left side is 17, and the right/,
  );
  await page.$eval(".own-lines button:nth-child(3)", (row) => row.click());
  for (const key of ["Erase", "8", "Check", "x", "=", "3"]) await tap(page, key);
  await sees(page, /2 true · 0 false/);
  await reload(page);
  await sees(page, /Your work.*2 true · 1 false/);
  await press(page, "↑8⏎");
  assert.match(await textOf(page, "#spoken"), /nothing is left to reduce/);
  await tap(page, "Stuck?");
  await sees(page, /17x.*practice/);
  await tap(page, "Your work");
  await sees(page, /3 true · 0 false/);
  await page.finish();
});
