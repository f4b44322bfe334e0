// A short pass in a second browser.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const { ADDRESS, dropFile, launchFirefox, linkOf, press, textOf } = require("./browser");

test("Firefox shows the board, takes keys, clicks and a file, and keeps the address", async (context) => {
  const browser = await launchFirefox();
  context.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.setViewport({ width: 1920, height: 1080 });
  await page.goto(`${ADDRESS}#language=en`);
  await page.waitForSelector("#board");
  await page.click(".next");
  assert.match(await textOf(page, ".words"), /295 − 168 = 127/);
  await press(page, "⇲");
  assert.equal(await textOf(page, ".answer em"), "x = 72");
  assert.ok(await page.$eval(".words", (words) => words.scrollHeight <= words.clientHeight + 1));
  await press(page, "n3 4294967297⏎e1431655765⏎");
  assert.match(await textOf(page, ".words"), /Right/);
  assert.match(
    await linkOf(page),
    /^problem=3%204294967297&practice&at=[^&]+-1431655765&language=en$/,
  );
  await page.evaluate(() => history.back());
  await page.waitForSelector(".answer em");
  assert.equal(await textOf(page, ".answer em"), "x = 72");
  await dropFile(
    page,
    "chinese.txt",
    Buffer.from(
      "# \xCE\xEF\xB2\xBB\xD6\xAA\xCA\xFD\n\xB3\xFD\xD2\xD43\xD3\xE02\nx \xA1\xD4 3 mod 5",
      "latin1",
    ),
  );
  assert.match(await textOf(page, "h1"), /物不知数/);
  assert.deepEqual(errors, []);
});
