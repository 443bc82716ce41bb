import fs from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";

function adopted(files) {
  const box = sandbox({ "typos.toml": 'baseline = "known.txt"', ...files });
  expect(box.run(["--update-baseline"]).status).toBe(0);
  return box;
}

const entries = (box, name = "known.txt") =>
  box
    .read(name)
    .split("\n")
    .slice(2, -1)
    .map((line) => line.replace(/\t\w{12}\t/, " x"));

test("a stored baseline of format 1 keeps hiding its findings", () => {
  const stored = [
    "# typos-ts baseline, format 1",
    '"a b/lenght.txt"\tlenght\t879d92bdd5bb\t1',
    '"a b/lenght.txt"\trecieve\t46c07e2212c6\t2',
  ].join("\n");
  const box = sandbox({ "known.txt": stored, "a b/lenght.txt": "We recieve it.\nWe recieve it.\n" });
  expect(box.check(["--baseline", "known.txt"])).toMatchObject({ status: 0, stderr: "" });
});

test("it is sorted, with one entry a line", () => {
  const box = adopted({ "b.txt": "widht\nwidht\nlenght\n", "a.txt": "recieve" });
  expect(entries(box)).toEqual(["a.txt\trecieve x1", "b.txt\tlenght x1", "b.txt\twidht x2"]);
});

test("known findings stay hidden when lines move, and from any folder", () => {
  const box = adopted({ "d/a.txt": "We recieve it.\nThe lenght.\n" });
  box.write({ "d/a.txt": "New.\r\n\tThe  lenght.\r\nWe recieve it.\r\n" });
  expect(box.check()).toMatchObject({ status: 0, stderr: "" });
  expect(box.check(["a.txt"], { cwd: "d" }).status).toBe(0);
});

test("a new occurrence shows, and -w fixes only that", () => {
  const box = adopted({ "a.txt": "We recieve it.\n" });
  box.write({ "a.txt": "They recieve more.\nWe recieve it.\nWe recieve it.\n", "b.txt": "We recieve it.\n" });
  expect(box.check().found).toEqual(["a.txt:1:recieve", "a.txt:3:recieve", "b.txt:1:recieve"]);
  const before = box.read("known.txt");
  expect(box.run(["-w"]).status).toBe(0);
  expect([box.read("a.txt"), box.read("known.txt")]).toEqual([
    "They receive more.\nWe recieve it.\nWe receive it.\n",
    before,
  ]);
});

test("a run that does not know of the baseline leaves it alone", () => {
  const box = adopted({ "a.txt": "recieve" });
  expect(box.check(["--isolated"]).found).toEqual(["a.txt:1:recieve"]);
});

test("stale entries warn and do not fail, and only within the run", () => {
  const box = adopted({ "a.txt": "recieve", "b.txt": "lenght", "c.txt": "widht" });
  box.write({ "a.txt": "receive" });
  fs.rmSync(box.path("b.txt"));
  expect(box.check()).toMatchObject({ status: 0, stderr: expect.stringContaining("2 stale entries") });
  expect(box.check(["c.txt"]).stderr).toBe("");
});

test("updating from some paths keeps the entries of the others", () => {
  const box = adopted({ "d/a.txt": "recieve", "d/gone.txt": "recieve", "e/b.txt": "lenght" });
  box.write({ "d/a.txt": "widht", "e/b.txt": "adress" });
  fs.rmSync(box.path("d/gone.txt"));
  box.run(["--update-baseline", "d"]);
  expect(entries(box)).toEqual(["d/a.txt\twidht x1", "e/b.txt\tlenght x1"]);
});

test("each package can have its own", () => {
  const box = adopted({ "a.txt": "recieve", "p/typos.toml": 'baseline = "own.txt"', "p/b.txt": "lenght" });
  expect([entries(box), entries(box, "p/own.txt")]).toEqual([["a.txt\trecieve x1"], ["b.txt\tlenght x1"]]);
});

test.each([
  [["--update-baseline"], 64, /needs '--baseline FILE'/],
  [["--baseline", "gone.txt"], 78, /`gone\.txt`.*--update-baseline/],
  [["--baseline", "a.txt", "--update-baseline"], 78, /a\.txt: not a baseline/],
])("refuses %j", (args, status, message) => {
  const box = sandbox({ "a.txt": "recieve" });
  expect(box.run(args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(box.read("a.txt")).toBe("recieve");
});

test("--no-baseline shows and fixes known findings, and leaves the baseline's own file alone", () => {
  const box = adopted({ "a.txt": "We recieve it.\n" });
  const stored = box.read("known.txt");
  expect(box.run(["--no-baseline", "--format=brief"])).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^\S*a\.txt:1:4: .*`recieve`.*\n$/),
  });
  expect(box.run(["--no-baseline", "-w"]).status).toBe(0);
  expect([box.read("a.txt"), box.read("known.txt")]).toEqual(["We receive it.\n", stored]);
  expect(box.run(["--no-baseline", "--update-baseline"]).status).toBe(64);
});
