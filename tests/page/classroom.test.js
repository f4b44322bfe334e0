// Fingers, a remote, links, files, paper, and what goes wrong.
const assert = require("node:assert/strict");
const { resolve } = require("node:path");
const { test } = require("node:test");
const {
  ADDRESS,
  PHONE,
  dropFile,
  linkOf,
  press,
  reload,
  saved,
  swipe,
  tap,
  textOf,
  typed,
  useChromium,
} = require("./browser");

const open = useChromium();
const heading = (page) => textOf(page, ".heading > *");

function paste(page, text) {
  return page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", pasted);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

test("swipes step, a scroll does not, and a phone stacks its parts", async () => {
  const page = await open("", { size: PHONE });
  const tops = await page.$$eval("#board, .words, #picture", (all) =>
    all.map((part) => part.getBoundingClientRect().top),
  );
  assert.ok(tops[0] < tops[1] && tops[1] < tops[2]);
  await swipe(page, [300, 200], [100, 210]);
  await swipe(page, [300, 400], [100, 390]);
  assert.match(await heading(page), /move 2 of 6/);
  await swipe(page, [100, 200], [300, 200]);
  await swipe(page, [200, 500], [190, 200]);
  assert.match(await heading(page), /move 1 of 6/);
  await page.finish();
});

test("a finger alone puts in a problem, and works it", async () => {
  const page = await open();
  for (const name of ["New", "3", "4", "Erase", "Space", "7", "Go", "Practise", "9", "Check"])
    await tap(page, name);
  assert.match(await textOf(page, ".words"), /Not quite/);
  for (const reply of "212215") {
    await tap(page, reply);
    await tap(page, "Check");
  }
  await tap(page, "none");
  assert.match(await textOf(page, ".words"), /There is an answer/);
  for (const name of ["Hint", "5", "Check", "A harder one"]) await tap(page, name);
  assert.match(await linkOf(page), /^worksheet=1&level=2&seed=\d+$/);
  await page.finish();
});

test("the slider, the steps, the halves and full screen take a finger", async () => {
  const page = await open();
  const slider = await (await page.$("[type=range]")).boundingBox();
  await page.touchscreen.tap(slider.x + slider.width / 2, slider.y + slider.height / 2);
  assert.match(await heading(page), /move 3 of 6/);
  await press(page, "⇟");
  assert.match(await heading(page), /move 4 of 6/);
  for (const name of ["Menu", "tap the right half to go on, the left to go back", "Close"])
    await tap(page, name);
  await page.touchscreen.tap(1500, 500);
  assert.match(await heading(page), /move 5 of 6/);
  for (const name of ["New", "x = 2 mod 3, x = 3 mod 5", "Go", "5 sum"]) await tap(page, name);
  assert.match(await heading(page), /step 5 of 6/);
  await tap(page, "Full screen");
  await page.waitForFunction(() => document.fullscreenElement);
  await page.finish();
});

test("a remote can leave every panel, and scrolls what is too long", async () => {
  const page = await open("problem=3^4000 2^7000");
  await press(page, "→v⇟");
  assert.ok((await page.$eval(".in-full", (text) => text.scrollTop)) > 0);
  await press(page, "⇲⇟");
  await tap(page, "Menu");
  await press(page, "⇟");
  assert.match(await heading(page), /move 1 of/);
  await page.finish();
});

test("the address survives a reload, and a bad one gets a message", async () => {
  const page = await open();
  await paste(page, "x ≡ 2 (mod 3)\nx ≡ 3 (mod 5)");
  await press(page, "⏎z");
  await reload(page);
  assert.match(await heading(page), /2 个同余方程/);
  await page.goto(`${ADDRESS}#lesson=nope`);
  await page.waitForSelector("#alert b");
  assert.match(await textOf(page, "#alert, h1"), /168x.*\n.*no lesson named 'nope'/);
  await page.finish();
});

test("a refused problem keeps its text, with the cursor at the fault", async () => {
  const page = await open();
  await press(page, "n");
  await page.keyboard.type("３x ≡ ) mod 7");
  await press(page, "⏎");
  assert.deepEqual(await page.$eval("#field", (field) => [field.value, field.selectionStart]), [
    "３x ≡ ) mod 7",
    5,
  ]);
  await press(page, "→⌫1⏎");
  assert.match(await heading(page), /^3x ≡ 1 \(mod 7\)/);
  await page.finish();
});

test("text that an input method is still composing is not lost", async () => {
  const page = await open();
  await press(page, "n");
  const browser = await page.createCDPSession();
  await browser.send("Input.imeSetComposition", {
    text: "3 7",
    selectionStart: 3,
    selectionEnd: 3,
  });
  await page.evaluate(() => dispatchEvent(new Event("resize")));
  await tap(page, "Go");
  assert.match(await heading(page), /^3x ≡ 1 \(mod 7\)/);
  await page.finish();
});

test("a chosen file opens, and one past the limit does not", async () => {
  const page = await open();
  await tap(page, "Menu");
  const [chooser] = await Promise.all([
    page.waitForFileChooser(),
    tap(page, "open a lesson or homework file"),
  ]);
  await chooser.accept([resolve(__dirname, "../../assets/lessons/eggs.txt")]);
  await page.waitForFunction(() => document.title.includes("eggs"));
  await dropFile(page, "big.txt", Buffer.from("3 7\n"), 4 * 1024 * 1024 + 1);
  assert.match(
    await textOf(page, "#alert, h1"),
    /eggs.*\n.*big\.txt: this is past the limit of 16 MiB/,
  );
  await page.finish();
});

test("paper has the handout alone", async () => {
  const page = await open("problem=88 105", { dark: true });
  assert.match(
    await saved(page, () => press(page, "s")),
    /^<!DOCTYPE html>[^]*88x ≡ 1 \(mod 105\)/,
  );
  await page.evaluate(() => (window.print = () => dispatchEvent(new Event("beforeprint"))));
  const printed = () =>
    page.$eval("#paper", (paper) => paper.shadowRoot.querySelector("h1")?.innerText);
  for (const name of ["Menu", "make a worksheet", "Print"]) await tap(page, name);
  await page.emulateMediaType("print");
  assert.match(await printed(), /^Worksheet: level 2/);
  assert.equal(await page.$eval("#app", (app) => app.offsetHeight), 0);
  await press(page, "⎋");
  await page.evaluate(() => window.print());
  assert.equal(await printed(), "Finding one");
  await page.finish();
});

test("text stays text, and the policy forbids the network and other scripts", async () => {
  const hostile = `<img src=x onerror="window.ran=1">'"`;
  const page = await open(`problem=${encodeURIComponent(`# ${hostile}\n> ${hostile}\n3 7`)}`);
  assert.equal(await textOf(page, "h1, .prose p:first-child"), `${hostile}\n${hostile}`);
  await dropFile(page, hostile, Buffer.from(`3x = ${hostile}`));
  assert.ok((await textOf(page, "#alert")).includes(hostile));
  assert.equal(await page.$("img"), null);
  const refused = await page.evaluate(async () => {
    const directives = [];
    addEventListener("securitypolicyviolation", (event) =>
      directives.push(event.effectiveDirective),
    );
    document.body.append(
      Object.assign(document.createElement("script"), { text: "window.ran = 1" }),
    );
    await fetch("data:,").catch(() => new Promise((done) => setTimeout(done, 100)));
    return [window.ran ?? 0, ...directives];
  });
  assert.deepEqual(refused, [0, "script-src-elem", "connect-src"]);
  await page.close();
});

test("after a trap the page says so, and has the same problem and the typed text", async () => {
  const page = await open("problem=88 105", {
    prepare: () => {
      const instantiate = WebAssembly.instantiate;
      WebAssembly.instantiate = async (...given) => {
        const { exports } = await instantiate(...given);
        // A real one: the module is asked for more memory than it can have.
        const tap = (...command) =>
          window.traps ? exports.module_inbox_for(2 ** 31 + 9) : exports.module_tap(...command);
        return { exports: { ...exports, module_tap: tap } };
      };
    },
  });
  for (const [keys, button, text] of [
    ["n214 287", "Go", "214 287"],
    ["⎋⎋e12", "Check", "12"],
  ]) {
    await press(page, keys);
    await page.evaluate(() => (window.traps = true));
    await tap(page, button);
    await page.waitForSelector("#alert b");
    assert.match(await textOf(page, "#alert"), /has started again/);
    assert.equal(await typed(page), text);
  }
  assert.match(await heading(page), /88x ≡ 1 \(mod 105\)\npractice/);
  await page.close();
});

test("a doubtful link or file asks before any board, and a reload asks only until it is accepted", async () => {
  const page = await open("problem=7x%20%3D%201%20mod%203%E4%B8%87", { size: PHONE });
  await page.reload();
  await page.waitForSelector(".doubts");
  assert.match(await textOf(page, ".reading"), /7x ≡ 1 \(mod 3\)/);
  assert.equal(await page.$("#board"), null);
  await tap(page, "Edit");
  assert.equal(await typed(page), "7x = 1 mod 3万");
  await tap(page, "Go");
  await tap(page, "Accept");
  assert.match(await linkOf(page), /&yes$/);
  await page.reload();
  await page.waitForSelector(".heading");
  assert.doesNotMatch(await heading(page), /what you meant/);

  await dropFile(page, "sheet.txt", Buffer.from("2 7\nzork\n2 9\nblib\n2 11"));
  assert.match(await textOf(page, ".doubts"), /“zork”.*“blib”/s);
  await press(page, "⏎");
  assert.match(await heading(page), /1\/3/);
  await page.finish();
});
