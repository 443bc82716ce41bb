import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { sarifRun } from "../support/sarif-schema.js";
import { runAction } from "./runner.js";

test("annotations, links and SARIF have the repository's paths, wherever it is checked out", () => {
  const box = sandbox({ "code/app/docs/a.txt": "recieve", "code/app/sub/b.txt": "recieve", "tools/c.txt": "recieve" });
  for (const [folder, name] of Object.entries({ "code/app": "project", "code/app/sub": "library", tools: "tools" })) {
    box.git("init", "-q", folder);
    box.git("-C", folder, "remote", "add", "origin", `https://github.example/owner/${name}`);
  }
  const { places, summary } = runAction(box, { sarif_file: "typos.sarif" });
  expect(places).toEqual(["docs/a.txt:1", "sub/b.txt:1", "tools/c.txt:1"]);
  expect(summary).toContain("/owner/project/blob/c0ffee/docs/a.txt?");
  const [{ locations }] = sarifRun(box.read("typos.sarif")).results;
  expect(locations[0].physicalLocation.artifactLocation.uri).toBe("./docs/a.txt");
});
