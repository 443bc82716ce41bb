// typos:disable-file
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { editBetween } from "../../scripts/replay/edit.js";
import { readReplay, writeReplay } from "../../scripts/replay/folder.js";
import { git } from "../../scripts/replay/git.js";
import { summary } from "../../scripts/replay/report.js";
import { hasSoleCorrection, isWronglyCorrected, outcomesOf } from "../../scripts/replay/score.js";

const english = new Set("a an the we it its it's receive form from file files read write to not can cannot".split(" "));

describe("an edit", () => {
  it.each([
    ["we recieve it", "we receive it", "non-word", "recieve", "receive"],
    ["use Posgres", "use Postgres", "technical", "Posgres", "Postgres"],
    ["read form it", "read from it", "real-word", "form", "from"],
    ["the file", "the files", "inflection", "file", "files"],
    ["to read file", "to read the file", "missing-word", "", "the"],
    ["to the read it", "to read it", "extra-word", "the", ""],
    ["read the the file", "read the file", "repeated", "the", ""],
    ["we can not read", "we cannot read", "spacing", "can not", "cannot"],
    ["the File", "the file", "case", "File", "file"],
    ["an file", "a file", "a-an", "an", "a"],
    ["it's file", "its file", "apostrophe", "it's", "its"],
  ])("from %j to %j is of kind %s", (before, after, kind, wrong, right) => {
    expect(editBetween(before, after, english)).toEqual({ kind, wrong, right });
  });

  it.each([
    ["we read it", "we write it"],
    ["we recieve a fiel", "we receive a file"],
    ["we read it", "we read it."],
  ])("from %j to %j is not one fix", (before, after) => {
    expect(editBetween(before, after, english)).toBeUndefined();
  });
});

describe("mining", () => {
  const root = mkdtempSync(join(tmpdir(), "replay-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));

  it("keeps each file as it was before a small fix by hand", () => {
    const clone = join(root, "demo");
    mkdirSync(clone);
    git(clone, ["init"]);
    const commit = (message, text) => {
      writeFileSync(join(clone, "a.md"), text);
      git(clone, ["add", "."]);
      git(clone, ["-c", "user.name=a", "-c", "user.email=a@example.com", "commit", "--no-gpg-sign", "-m", message]);
    };
    const many = (word) => `${word} it\n`.repeat(9);
    commit("Start", `teh\nfiel\nwe recieve it\n${many("raed")}`);
    commit("Fix a typo", `teh\nfiel\nwe receive it\n${many("raed")}`);
    commit("Fix typos that codespell found", `the\nfiel\nwe receive it\n${many("raed")}`);
    commit("Tidy up", `the\nfile\nwe receive it\n${many("raed")}`);
    commit("Fix many typos", `the\nfile\nwe receive it\n${many("read")}`);

    const folder = join(root, "out");
    writeReplay(folder, [clone], english);
    expect(readReplay(folder)).toEqual([
      { path: "files/0/a.md", line: 3, kind: "non-word", wrong: "recieve", right: "receive", repository: "demo" },
    ]);
    expect(readFileSync(join(folder, "files/0/a.md"), "utf8")).toBe(`teh\nfiel\nwe recieve it\n${many("raed")}`);
    expect(() => writeReplay(folder, [clone], english)).toThrow("holds a replay already");
  });
});

describe("scoring", () => {
  const fix = (wrong, right, path = "a", repository = "one") => ({
    path,
    line: 1,
    kind: "non-word",
    wrong,
    right,
    repository,
  });
  const finding = (word, corrections, path = "a", line = 1) => ({ path, line, word, corrections });

  it.each([
    [fix("Recieve", "Receive"), finding("recieve", ["receive"]), "right"],
    [fix("detacted", "detached"), finding("detacted", ["detected"]), "wrong"],
    [fix("detacted", "detached"), finding("detacted", ["detected", "detached"]), "found"],
    [fix("dosen't", "doesn't"), finding("dosen", ["doesn"]), "right"],
    [fix("doens't", "doesn't"), finding("doens", ["does"]), "wrong"],
    [fix("dosen't", "doesn't"), finding("dosen’t", ["doesn’t"]), "right"],
    [fix("", "the"), finding("of", ["of the"]), "found"],
    [fix("recieve", "receive"), finding("teh", ["the"]), "missed"],
    [fix("recieve", "receive"), finding("recieve", ["receive"], "a", 2), "missed"],
  ])("%j with %j is %s", (made, found, verdict) => {
    const [outcome] = outcomesOf([made], [found]);
    const sole = isWronglyCorrected(outcome) ? "wrong" : "right";
    expect(hasSoleCorrection(outcome) ? sole : outcome.finding ? "found" : "missed").toBe(verdict);
  });

  it("gives the total and the median repository", () => {
    const fixes = ["a one", "b one", "c one", "d two", "e three"].map((each) => fix("teh", "the", ...each.split(" ")));
    const findings = ["a", "b", "c"].map((path) => finding("teh", ["the"], path));
    expect(summary(new Map([["ours", outcomesOf(fixes, findings)]]))).toMatch(
      /misspelt English word +\| 5 +\| 60\.0% \(0\.0%\)/,
    );
  });
});
