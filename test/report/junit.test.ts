import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { isLinux, isWindows, sandbox } from "../support/sandbox.js";
import { makeUnreadable } from "../support/unreadable.js";

/** Every element in order, with its attributes. The parser throws unless the XML is well-formed. */
function junit(box, args = []) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.write(box.run(["--format", "junit", ...args]).stdout).close();
  return elements;
}

test("a file is a suite, and each finding a failed test", () => {
  expect(junit(sandbox({ "a & b/recieve.txt": "\né we recieve it\n", "clean.txt": "fine" }))).toMatchObject([
    { tag: "testsuites" },
    { tag: "testsuite", name: "a & b/recieve.txt", tests: "2", failures: "2", errors: "0" },
    { tag: "testcase", name: "a & b/recieve.txt: `recieve` should be `receive` (in the file's name)" },
    { tag: "failure" },
    { tag: "testcase", name: "a & b/recieve.txt:2:6: `recieve` should be `receive`", line: "2" },
    { tag: "failure", type: "typo", message: "`recieve` should be `receive`" },
  ]);
});

test("a clean run has one test, which passes", () => {
  expect(junit(sandbox({ "a.txt": "fine" }))).toMatchObject([
    { tag: "testsuites" },
    { tag: "testsuite", tests: "1", failures: "0", errors: "0" },
    { tag: "testcase" },
  ]);
});

test.runIf(isLinux)("any name gives well-formed XML", () => {
  expect(junit(sandbox({ '<a "b">]]>\x01\uffff': "recieve" }))[1].name).toBe('<a "b">]]>\u2401\ufffd');
});

test.skipIf(isWindows)("a file that could not be checked is an error", () => {
  const box = sandbox();
  makeUnreadable(box, "loop");
  expect(junit(box, ["loop"]).slice(1)).toMatchObject([
    { tag: "testsuite", name: "loop", tests: "1", failures: "0", errors: "1" },
    { tag: "testcase" },
    { tag: "error", message: expect.stringMatching(/^could not be checked: \w/) },
  ]);
});
