import { fileKind } from "./file-kind.js";
import type { Hit } from "./hit.js";
import { lineStart } from "./shape.js";

const HUNK_HEADER = /^@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@/m;

/** A patch must quote old lines exactly, or it no longer applies. Text without a name is a patch if a hunk starts. */
export function isOldPatchLine(hit: Hit): boolean {
  if (hit.inFileName) return false;
  const isPatch = fileKind(hit.file).isPatch || (hit.file.path === "" && HUNK_HEADER.test(hit.textBefore));
  if (!isPatch) return false;
  const line = lineStart(hit);
  if (line === undefined) return false;
  // `>` and `!` mark new lines in diff's normal and context formats.
  return !/^(?:\+|[>!] )/.test(line) || line.startsWith("+++ ");
}

// Quotes inside a JSON string are escaped, so these match the notebook's own keys only.
const NOTEBOOK_KEY =
  /(?<!\\)"(source|cell_type|outputs|output_type|traceback|text|(?:text|image|application)\/[\w.+-]+)":/g;
/** Jupyter indents the lines of an output by 6 or 7 and Colab by 12 or 14; source lines get 4 and 8. */
const OUTPUT_INDENT = /^(?: {6,7}| {12}| {14})"/;

/** A program wrote the outputs of a notebook, and running it again would undo any fix. */
export function isNotebookOutput(hit: Hit): boolean {
  if (hit.inFileName || !fileKind(hit.file).isNotebook) return false;
  const key = [...hit.textBefore.matchAll(NOTEBOOK_KEY)].at(-1)?.[1];
  if (key !== undefined) return key !== "source" && key !== "cell_type";
  return OUTPUT_INDENT.test(lineStart(hit) ?? "");
}
