import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runAction } from "../action/runner.js";
import { sandbox } from "../support/sandbox.js";

/** A pull request of two commits, whose base has moved on since its event, with GitHub's test merge. */
function pullRequest() {
  const box = sandbox({ "a.txt": "an old adress\n" }, { git: true });
  const commit = (files) => {
    box.write(files);
    box.commit();
    return box.git("rev-parse", "HEAD").trim();
  };
  const base = commit({});
  box.git("switch", "-qc", "topic");
  const first = commit({ "a.txt": "an old adress\nwe recieve it\n" });
  const head = commit({ "docs/b.md": "a seperate file\n" });
  box.git("switch", "-q", "main");
  commit({ "c.txt": "definately not from the pull request\n" });
  box.git("switch", "-qc", "merge");
  box.git("merge", "-q", "--no-edit", "topic");
  const workspace = path.join(box.home, "workspace");
  return {
    first,
    head,
    inCheckout: (...args) => box.git("-C", workspace, ...args),
    /** As actions/checkout does by default: one commit deep. */
    checkOut: (branch, { options = ["--depth=1"], folder = "" } = {}) =>
      box.git("clone", "-q", ...options, "-b", branch, pathToFileURL(box.root).href, path.join(workspace, folder)),
    run: (inputs = {}, event = { pull_request: { base: { sha: base }, head: { sha: head } } }, env = {}) =>
      runAction(box, { changed_only: true, ...inputs }, { event, workspace, env }),
  };
}

const NEW = ["a.txt:2", "docs/b.md:1"];

test.each([
  ["merge", ["--depth=1"]],
  ["merge", []],
  ["topic", ["--depth=1"]],
  ["topic", []],
])("only the pull request's lines are reported (%s, %j)", (branch, options) => {
  const pull = pullRequest();
  pull.checkOut(branch, { options });
  expect(pull.run()).toMatchObject({ status: 2, places: NEW, output: "count=2\n" });
  expect(pull.inCheckout("status", "--porcelain")).toBe("");
});

test("`files` narrows it down, and the checkout may lie in a folder", () => {
  const pull = pullRequest();
  pull.checkOut("merge", { folder: "repo" });
  expect(pull.run({ files: "repo/docs" }).places).toEqual(["docs/b.md:1"]);
  expect(pull.run({ files: "repo/*.txt" })).toMatchObject({ status: 2, places: ["a.txt:2"] });
  expect(pull.run()).toMatchObject({ status: 2, places: NEW });
});

test("a merge queue is compared with its base", () => {
  const pull = pullRequest();
  pull.checkOut("topic");
  expect(pull.run({}, { merge_group: { base_sha: pull.first, head_sha: pull.head } }).places).toEqual(["docs/b.md:1"]);
});

test("another event checks everything, and says so", () => {
  const pull = pullRequest();
  pull.checkOut("main");
  expect(pull.run({}, {})).toMatchObject({
    places: ["a.txt:1", "c.txt:1"],
    log: expect.stringContaining("no pull request"),
  });
});

test("without a way to fetch, depth 2 is enough, and depth 1 fails with advice", () => {
  const [shallow, deeper] = [1, 2].map((depth) => {
    const pull = pullRequest();
    pull.checkOut("merge", { options: [`--depth=${depth}`] });
    pull.inCheckout("remote", "remove", "origin");
    return pull.run();
  });
  expect(deeper.places).toEqual(NEW);
  expect(shallow).toMatchObject({
    status: 1,
    output: "",
    commands: [{ message: expect.stringMatching(/fetch-depth/) }],
  });
});

test("a checkout of the base does not pass as clean", () => {
  const pull = pullRequest();
  pull.checkOut("main");
  expect(pull.run()).toMatchObject({ status: 1, commands: [{ message: expect.stringMatching(/does not hold/) }] });
});

test.each(["", "repo"])("a checkout in %j that belongs to another user, as in a container, is accepted", (folder) => {
  const pull = pullRequest();
  pull.checkOut("merge", { options: ["--depth=2"], folder });
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };
  expect(pull.run({}, undefined, env)).toMatchObject({ status: 2, places: NEW });
});
