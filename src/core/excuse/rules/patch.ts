// typos:disable-file
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { lineStart } from "../shape.js";

const HUNK_HEADER = /^@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@/m;

/** Text without a name is a patch if a hunk starts. */
function isOldPatchLine(hit: Hit): boolean {
  if (hit.inFileName) return false;
  const isPatch =
    hit.file.type === "diff" ||
    hit.file.path.endsWith(".rej") ||
    (hit.file.path === "" && HUNK_HEADER.test(hit.textBefore));
  if (!isPatch) return false;
  const line = lineStart(hit);
  if (line === undefined) return false;
  // `>` and `!` mark new lines in diff's normal and context formats.
  return !/^(?:\+|[>!] )/.test(line) || line.startsWith("+++ ");
}

export const patch: Rule = {
  name: "patch",
  reason: "A patch must quote the lines that it does not add exactly, or it no longer applies.",
  excuses: isOldPatchLine,
};

export const examples: Examples = {
  excused: {
    listed: [
      ["fix.patch", "--- a/x.txt\n+++ b/x.txt\n@@ -1,2 +1,2 @@\n The «widht→width»."],
      ["fix.diff", "--- a/x.txt\n+++ b/x.txt\n@@ -1,2 +1,2 @@\n-The «widht→width»."],
      ["fix.patch", "+++ b/«widht→width».txt"],
      ["fix.patch", "@@ -1 +1 @@ int «widht→width»()"],
      ["", "--- a/x.txt\n+++ b/x.txt\n@@ -1,2 +1,2 @@\n-The «widht→width»."],
    ],
  },
  reported: {
    listed: [
      ["fix.patch", "--- a/x.txt\n+++ b/x.txt\n@@ -1,2 +1,2 @@\n+The «widht→width»."],
      ["", "--- a/x.txt\n+++ b/x.txt\n@@ -1,2 +1,2 @@\n+The «widht→width»."],
      ["", "- The «widht→width»."],
      ["list.md", "- The «widht→width»."],
    ],
  },
};
