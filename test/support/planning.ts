import { editedBytes } from "../../src/core/plan/edited.js";
import { planFixes } from "../../src/core/plan/plan.js";
import { checker, subject } from "./core.js";

/**
 * Plans and applies the fixes of files in memory, with the tests' own dictionary. The run takes in the files `named`,
 * or else all. Gives the new `files`, each `left` finding as `path:typo: reason`, and the count of `searches`.
 */
export function fixFiles(files, { named = Object.keys(files), settings = {} } = {}) {
  const texts = Object.entries(files).map(([path, text]) => ({
    ...subject(settings, path),
    key: `/${path}`,
    bytes: Buffer.from(text),
  }));
  const check = (bytes, file) => checker.checkBytes(bytes, file).findings;
  const inputs = texts
    .filter(({ file }) => named.includes(file.path))
    .map((text) => ({ ...text, findings: [...checker.checkName(text), ...check(text.bytes, text)] }));
  let searches = 0;
  const plan = planFixes(
    inputs.filter(({ findings }) => findings.length > 0),
    {
      check,
      read: (input) => input.bytes,
      isWritable: () => true,
      paths: () => texts.map(({ key, file }) => ({ key, path: file.path })),
      search(visit) {
        searches++;
        for (const text of texts) visit(text);
      },
      editable: (key) => inputs.find((input) => input.key === key),
      renameObstacle: ({ file }, name) => (file.path.replace(/[^/]*$/, name) in files ? "taken" : undefined),
    },
  );
  const after = { ...files };
  for (const { input, edits, newName } of plan.files) {
    delete after[input.file.path];
    const path = newName ? input.file.path.replace(/[^/]*$/, newName) : input.file.path;
    after[path] = Buffer.from(editedBytes(input.bytes, edits)).toString();
  }
  const left = plan.files.flatMap(({ input, findings }) =>
    findings.filter(({ heldBack }) => heldBack).map(({ typo, heldBack }) => `${input.file.path}:${typo}: ${heldBack}`),
  );
  return { files: after, left, searches, renamedNames: plan.renamedNames };
}
