import { FORMATS } from "../../src/stages/report/formats.js";
import { plain } from "../../src/stages/report/terminal.js";

/** The finding for the first `typo` in an ASCII text, as the core would give it. */
export function findingIn(text, typo, more = {}) {
  const byteOffset = text.indexOf(typo);
  const lines = text.slice(0, byteOffset).split("\n");
  const before = lines.at(-1);
  const [after] = text.slice(byteOffset + typo.length).split(/\r?\n/);
  return {
    typo,
    corrections: [],
    lineNumber: lines.length,
    byteOffset,
    byteLength: typo.length,
    byteColumn: before.length,
    characterColumn: before.length,
    excerpt: { before, after, cutBefore: false, cutAfter: false },
    ...more,
  };
}

/** What a format, or the one of that name, prints for one file. */
export function printed(format, findings, { task = {}, showsReasons = false, warn = () => {} } = {}) {
  let text = "";
  const output = { write: (more) => (text += more) };
  const reporter = (FORMATS[format] ?? format).create(output, { paint: plain, showsReasons, warn });
  reporter.findings({ path: "a.c", key: "/project/a.c", ...task }, findings);
  reporter.finish?.();
  return text;
}
