import { excuses, reports } from "./excuse.js";

const hunk = "--- a/x.txt\n+++ b/x.txt\n@@ -1,2 +1,2 @@\n";
const typo = "«widht→width»";

excuses("patch", [
  ["fix.patch", `${hunk} The ${typo}.`],
  ["fix.diff", `${hunk}-The ${typo}.`],
  ["fix.diff", `${hunk}-${"long ".repeat(60)}${typo}.`],
  ["fix.patch", `+++ b/${typo}.txt`],
  ["fix.patch", `@@ -1 +1 @@ int ${typo}()`],
  ["", `${hunk}-The ${typo}.`],
]);
reports([
  ["fix.patch", `${hunk}+The ${typo}.`],
  ["", `${hunk}+The ${typo}.`],
  ["", `- The ${typo}.`],
  ["list.md", `- The ${typo}.`],
]);

function notebook(source: string[], output: string[], indent = 1): [string, string] {
  const outputs = [{ name: "stdout", output_type: "stream", text: output }];
  return ["a.ipynb", JSON.stringify({ cells: [{ cell_type: "code", outputs, source }] }, null, indent)];
}
const filler = Array(200).fill("some line\n");

excuses("notebook-output", [notebook([], [typo]), notebook([], [...filler, typo]), notebook([], [...filler, typo], 2)]);
reports([notebook([typo], ["out"]), notebook([...filler, typo], []), notebook(['{"text": 1}\n', typo], [], 0)]);
