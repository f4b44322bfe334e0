// The whole course with one finger.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { execFileSync } = require("node:child_process");
const { test } = require("node:test");
const { PHONE, WHITEBOARD, tap, textOf, touch, useChromium } = require("./browser");

const open = useChromium();
const dayan = (...words) => execFileSync(process.env.DAYAN, words, { encoding: "utf8" });
const LESSONS = dayan("--list-lessons").match(/^\S+/gm);

/** The right replies, from the lesson's own file, each as the buttons that give it. */
function repliesOf(lesson) {
  const text = fs.readFileSync(`${__dirname}/../../assets/lessons/${lesson}.txt`, "utf8");
  const lines = text.match(/^::ask .*(\n::option)?|^::open search-yourself/gm) ?? [];
  return lines.map((line) => {
    if (line.endsWith("::option")) return { option: Number(line.match(/\d/)) };
    const reply = line.startsWith("::ask") ? line : dayan("--lesson", lesson, "--format", "answer");
    return { keys: reply.match(/\d|mod|,/g) };
  });
}

async function reply(page, { option, keys }, check) {
  if (option) {
    await tap(page, (await textOf(page, "button.option")).split("\n")[option - 1]);
    return;
  }
  for (const key of keys) await tap(page, key);
  await tap(page, check);
}

function look(page, mayScrollDown) {
  return page.evaluate((mayScroll) => {
    const boxes = [
      ...document.querySelectorAll("html, header, #dock, #body, #stage, .reply, [data-fit]"),
    ];
    const spills = (box) =>
      box.scrollWidth > box.clientWidth + 1 ||
      (box.scrollHeight > box.clientHeight + 1 && !mayScroll);
    const next = document.querySelector(".next").getBoundingClientRect();
    const picture = document.querySelector("#body:last-child .story #picture");
    const text = document.querySelector(".words, .prose, .lessons");
    return {
      lesson: new URLSearchParams(location.hash.slice(1)).get("lesson"),
      place: document.querySelector("#app").dataset.place,
      storyAsks:
        document.querySelector(".prose") !== null && document.querySelector("#field") !== null,
      spilling: boxes.filter(spills).map((box) => box.id || box.className || box.tagName),
      coversPicture: picture?.getBoundingClientRect().bottom > next.top,
      textSize: parseFloat(getComputedStyle(text).fontSize),
      heading: document.querySelector(".heading").textContent,
      next: [next.x + next.width / 2, next.y + next.height / 2],
    };
  }, mayScrollDown);
}

const RUNS = [
  {
    name: "on a whiteboard, with no scrolling",
    size: WHITEBOARD,
    locale: "en",
    leastText: 24,
    words: ["Lessons", "Remainders on a ring", "Check", /Right: /, /end of the course/],
  },
  {
    name: "on a phone, in Chinese",
    size: PHONE,
    locale: "zh-CN",
    leastText: 16,
    words: ["课程", "圆环上的余数", "提交", /对了/, /课程/],
  },
];

for (const { name, size, locale, leastText, words } of RUNS) {
  test(`the course goes by touch ${name}`, async () => {
    const [lessons, firstLesson, check, praise, farewell] = words;
    const page = await open("", { size, locale });
    await tap(page, lessons);
    await tap(page, firstLesson);
    const visited = [];
    let replies = [];
    for (
      let place = "", now;
      (now = await look(page, size === PHONE)).place !== place;
      place = now.place
    ) {
      assert.deepEqual(now.spilling, [], now.heading);
      assert.equal(now.coversPicture, false, now.heading);
      assert.ok(now.textSize >= leastText, `${now.heading}: ${now.textSize}px`);
      if (now.lesson !== visited.at(-1)) {
        assert.deepEqual(replies, []);
        visited.push(now.lesson);
        replies = repliesOf(now.lesson);
      }
      if (now.storyAsks) {
        await reply(page, replies.shift(), check);
        assert.match(await textOf(page, ".prose"), praise);
      } else {
        await touch(page, ...now.next);
      }
    }
    assert.deepEqual(visited, LESSONS);
    assert.match(await textOf(page, ".prose"), farewell);
    await tap(page, lessons);
    const [done, seen] = [await page.$$(".lessons .result"), await page.$$(".lessons .how")];
    assert.ok(done.length > seen.length && seen.length > 0, "Next only shows a board's entries");
    assert.equal(done.length + seen.length, LESSONS.length);
    assert.deepEqual((await look(page, size === PHONE)).spilling, []);
    await page.finish();
  });
}

test("a finger turns a ring, and the dial that it is nearest to", async () => {
  const cases = [
    ["::ring 8 2 0", 0, 0.76, /on 6 after 3 hops\./],
    ["::ring 8", 0, -1.25, /on 6 after 10 hops back/],
    ["::dials 0 3 8", 1, 0.5, /show 4 /],
  ];
  for (const [picture, nth, turns, wanted] of cases) {
    const page = await open(`problem=${picture}%0A> Where?%0A::ask 1%0A3 7`);
    const centre = await page.$eval(
      "[data-handles]",
      (box, index) => {
        const [x, y] = box.dataset.handles.split(";")[index].split(" ").map(Number);
        return new DOMPoint(x, y).matrixTransform(box.querySelector("svg").getScreenCTM()).toJSON();
      },
      nth,
    );
    const at = (part) => [
      centre.x + 80 * Math.sin(2 * Math.PI * turns * part),
      centre.y - 80 * Math.cos(2 * Math.PI * turns * part),
    ];
    await page.touchscreen.touchStart(...at(0));
    for (let step = 1; step <= 12; step++) await page.touchscreen.touchMove(...at(step / 12));
    await page.touchscreen.touchEnd();
    assert.match(await page.$eval("#picture svg", (svg) => svg.ariaLabel), wanted);
    await page.finish();
  }
});

test("the place outlasts a reload and a new tab, until it is forgotten", async () => {
  const first = await open("lesson=物不知数");
  await tap(first, "Show me");
  await tap(first, "Next");
  await first.reload();
  await first.waitForFunction(() =>
    /page 3 of/.test(document.querySelector(".heading")?.textContent),
  );
  await first.finish();

  const page = await open("", { remembers: true });
  await tap(page, "Continue lesson 13");
  assert.match(await textOf(page, ".heading"), /Sunzi.*page 3 of/);
  await tap(page, "Lessons");
  await tap(page, "Forget my progress");
  await tap(page, "Go");
  assert.match(await textOf(page, ".notice"), /Nothing was forgotten/);
  await tap(page, "Forget my progress");
  await tap(page, "forget");
  await tap(page, "Go");
  await page.finish();

  const last = await open("continue", { remembers: true });
  assert.match(await textOf(last, ".heading"), /Remainders on a ring/);
  await last.finish();
});

test("a browser that denies storage still gives the course, and says so", async () => {
  const page = await open("continue", {
    prepare: () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new Error("denied");
        },
      }),
  });
  await tap(page, "Next");
  await tap(page, "Lessons");
  assert.match(await textOf(page, ".lessons"), /cannot be saved.*Continue lesson 1/);
  await page.finish();
});
