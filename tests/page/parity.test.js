// The page is the same program as the native build.
const assert = require("node:assert/strict");
const { execFileSync, spawnSync } = require("node:child_process");
const { test } = require("node:test");
const { dropFile, follow, press, saved, tap, textOf, useChromium } = require("./browser");

const open = useChromium();

const savedHandout = (page) => saved(page, () => tap(page, "Save", "[data-job=save]"));

function dayan(options, input) {
  return spawnSync(process.env.DAYAN, options, {
    input,
    encoding: "utf8",
    env: { LC_ALL: "C.UTF-8" },
  }).stdout;
}

function seeded(seed) {
  let state = BigInt(seed);
  const below = (bound) => {
    state = (state * 6364136223846793005n + 1442695040888963407n) % 2n ** 64n;
    return Number(state >> 33n) % bound;
  };
  const number = (digits) =>
    `${1 + below(9)}${Array.from({ length: digits - 1 }, () => below(10)).join("")}`;
  return { below, number };
}

const KINDS = {
  inverses: (n) => `${n()} ${n()}`,
  congruences: (n) => `-${n()}x = ${n()} mod ${n()}`,
  "long runs": (n) => `3 ${n()}`,
  systems: (n) => `x = ${n()} mod ${n()}, x = ${n()} mod ${n()}, 7x = ${n()} mod ${n()}`,
  "systems that agree": (n) => `x = 5 mod ${n()}0, x = 5 mod ${n()}0`,
  bounds: (n) => `${n()}x = ${n()} mod ${n()}, ${n()} < x < ${n()}000`,
  equations: (n) => `${n()}x - ${n()}y = ${n()}`,
  gcds: (n) => `gcd(${n()}, ${n()})`,
};
// Ten digits lie round 2³², and twenty round 2⁶⁴.
const SIZES = [2, 10, 11, 20, 60];
const CODES = {
  "←": -1,
  "→": -2,
  "↑": -3,
  "↓": -4,
  "⇱": -5,
  "⇲": -6,
  "⇞": -7,
  "⇟": -8,
  "⇥": 9,
  "⏎": 10,
  "⎋": 27,
};

function keysFor({ below, number }) {
  const watching = [
    "→",
    "→",
    "↓",
    "↓",
    "←",
    "↑",
    "⇲",
    "⇱",
    "⇥",
    "w",
    "d",
    "a",
    "t",
    "v⎋",
    "⇟",
    "⇞",
    `g${number(10)}⏎⎋`,
  ];
  const practising = ["→", "→", "→", "←", "⇥", "1⏎", `${number(11)}⏎`];
  const some = (all, count) => Array.from({ length: count }, () => all[below(all.length)]).join("");
  return `→${some(watching, 9)}⇲v⎋⇱⇱e${some(practising, 6)}`;
}

function showing(page) {
  return page.evaluate(() => {
    const cells = [...document.querySelectorAll("#board .cell")].map(
      ({ parentNode }) => parentNode.querySelector(":scope > text:not(.note)").lastChild,
    );
    const lines = document.querySelectorAll(
      ".totals > span, .words p:not(.notice), .in-full .topic",
    );
    return [...cells, ...lines].map((line) => `${line.textContent}\n`).join("");
  });
}

for (const [index, [kind, make]] of Object.entries(KINDS).entries()) {
  test(`the same keys give the same sentences and numbers: ${kind}`, async () => {
    for (const digits of SIZES) {
      const random = seeded(100 * index + digits);
      const problem = make(() => random.number(digits));
      const language = (index + digits) % 2 ? "zh" : "en";
      const keys = [...keysFor(random)];
      const codes = keys.map((key) => String(CODES[key] ?? key.codePointAt(0)));
      const expected = execFileSync(process.env.DAYAN_NATIVE, [language, problem, ...codes], {
        encoding: "utf8",
      }).split(/(?<=\n)\n/);
      const page = await open(`problem=${encodeURIComponent(problem)}&language=${language}`, {
        // Tall, so that no key is spent on scrolling.
        size: { width: 1000, height: 2000 },
        prepare: () => (Math.random = () => 0),
      });
      for (const [count, key] of ["", ...keys].entries()) {
        await press(page, key);
        assert.ok(expected[count].length > 10);
        assert.equal(
          await showing(page),
          expected[count],
          `${problem}, after ${keys.slice(0, count).join("")}`,
        );
      }
      await page.finish();
    }
  });
}

test("a seed gives the same worksheet, from a link or from the form", async () => {
  const page = await open();
  for (const [level, seed] of [
    "7",
    "4294967296",
    "2027",
    "18446744073709551615",
    "0",
    "99",
  ].entries()) {
    await follow(page, `worksheet=12&level=${level + 1}&seed=${seed}`);
    await tap(page, "Menu");
    const expected = dayan([
      "--worksheet=12",
      `--level=${level + 1}`,
      `--seed=${seed}`,
      "--format=html",
    ]);
    assert.match(expected, /Key: level/);
    assert.equal(await savedHandout(page), expected);
  }
  await tap(page, "make a worksheet");
  for (const key of ["3", "5"]) await tap(page, key);
  await page.select("[name=level]", "5");
  await page.$eval("[name=seed]", (seed) => (seed.value = "8"));
  await page.select("[name=method]", "textbook");
  assert.equal(
    await savedHandout(page),
    dayan(["--worksheet=35", "--level=5", "--seed=8", "--method=textbook", "--format=html"]),
  );
  await tap(page, "Practise on screen");
  assert.match(await textOf(page, "header"), /^1\/35 .*level 5/);
  await page.finish();
});

const LIST = "# 物不知数 é\r\nx ≡ 2 (mod 3)\r\nx ≡ 3 (mod 5)\r\n# B\r\n3 7\r\n";
const bytes = (text) => Buffer.from(text, "latin1");
const FILES = {
  "UTF-8": [Buffer.from(`\uFEFF${LIST}`), "物不知数 é"],
  "UTF-16LE": [Buffer.from(`\uFEFF${LIST}`, "utf16le"), "物不知数 é"],
  "UTF-16BE": [Buffer.from(`\uFEFF${LIST}`, "utf16le").swap16(), "物不知数 é"],
  GB2312: [
    bytes(
      "# \xCE\xEF\xB2\xBB\xD6\xAA\xCA\xFD\n\xB3\xFD\xD2\xD43\xD3\xE02\nx \xA1\xD4 3 mod 5\n# B\n4 9",
    ),
    "物不知数",
  ],
  GB18030: [bytes("# \xCE\xEF\xB2\xBB\x95\x32\x82\x36\n3 7\n4 9"), "物不𠀀"],
  "a lone euro": [bytes("# 5 \x80\n3 7\n4 9"), "5 €"],
  "Windows-1252": [bytes("# B\xE9zout \x96 \x93\xE9t\xE9\x94 \x80\n3 7\n4 9"), "Bézout – “été” €"],
};

test("a dropped file gives the same handout, in every encoding", async () => {
  const page = await open();
  for (const [encoding, [content, title]] of Object.entries(FILES)) {
    await dropFile(page, encoding, content);
    await tap(page, "Menu");
    const handout = await savedHandout(page);
    assert.ok(handout.includes(`<h2>${title}</h2>`), encoding);
    assert.equal(handout, dayan(["--file=-", "--format=html"], content), encoding);
  }
  await page.finish();
});
