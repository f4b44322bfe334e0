// The whole course with one finger.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { execFileSync } = require("node:child_process");
const { test } = require("node:test");
const { PHONE, WHITEBOARD, tap, textOf, useChromium } = require("./browser");

const open = useChromium();
const LESSONS = execFileSync(process.env.DAYAN, ["--list-lessons"], { encoding: "utf8" }).match(
  /^\S+/gm,
);

/** The right replies, from the lesson's own file. */
function repliesOf(lesson) {
  return (
    fs
      .readFileSync(`${__dirname}/../../assets/lessons/${lesson}.txt`, "utf8")
      .match(/(?<=^::ask )\S+/gm) ?? []
  );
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
    const text = document.querySelector(".words, .prose");
    return {
      lesson: new URLSearchParams(location.hash.slice(1)).get("lesson"),
      place: document.querySelector("#app").dataset.place,
      storyAsks:
        document.querySelector(".prose") !== null && document.querySelector("#field") !== null,
      spilling: boxes.filter(spills).map((box) => box.id || box.className || box.tagName),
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
      assert.ok(now.textSize >= leastText, `${now.heading}: ${now.textSize}px`);
      if (now.lesson !== visited.at(-1)) {
        assert.deepEqual(replies, []);
        visited.push(now.lesson);
        replies = repliesOf(now.lesson);
      }
      if (now.storyAsks) {
        for (const digit of replies.shift()) await tap(page, digit);
        await tap(page, check);
        assert.match(await textOf(page, ".prose"), praise);
      } else {
        await page.touchscreen.tap(...now.next);
      }
    }
    assert.deepEqual(visited, LESSONS);
    assert.match(await textOf(page, ".prose"), farewell);
    await page.finish();
  });
}
