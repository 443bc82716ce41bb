import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { textFiles } from "../../scripts/data/vetting/corpus.js";
import { git } from "../../scripts/replay/git.js";

describe("a project's text files", () => {
  const root = mkdtempSync(join(tmpdir(), "corpus-"));

  beforeAll(() => {
    writeFileSync(join(root, "a.txt"), "committed");
    git(root, ["init"]);
    git(root, ["add", "."]);
    git(root, ["-c", "user.name=a", "-c", "user.email=a@example.com", "commit", "--no-gpg-sign", "-m", "Start"]);
    mkdirSync(join(root, "plain"));
    writeFileSync(join(root, "plain", "b.txt"), "unpacked");
  });
  afterAll(() => rmSync(root, { recursive: true, force: true }));

  it("are those of a repository's newest commit", () => {
    expect([...textFiles(root)]).toEqual([{ path: "a.txt", text: "committed" }]);
  });

  it("are those on disk for a plain folder, even one inside a repository", () => {
    expect([...textFiles(join(root, "plain"))]).toEqual([{ path: "b.txt", text: "unpacked" }]);
  });
});
