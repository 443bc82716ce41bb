// The INI of Python's configparser. The `ini` package knows neither its continued values nor `key: value`, and cuts a
// regex short at `#` or `;`.
import { configError } from "../../core/errors.js";
import { linesOf, trimmed } from "../config/lists.js";

const COMMENT = /^[#;]/;
const SECTION_HEAD = /^\[(.+)\]/;
const SETTING = /^([^=:]+)[=:](.*)/;

/** A section's settings over those of `[DEFAULT]`, or undefined if the file has no such section. */
export function iniSection(text: string, wanted: string, fileName: string): Map<string, string> | undefined {
  const sections = new Map<string, Map<string, string>>();
  let section: Map<string, string> | undefined;
  /** The setting that a line indented further would continue. */
  let open: { readonly key: string; readonly indent: number } | undefined;
  for (const [index, line] of linesOf(text).entries()) {
    const content = trimmed(line);
    if (content === "" || COMMENT.test(content)) continue;
    const indent = line.search(/\S/);
    if (open && indent > open.indent) {
      section?.set(open.key, `${section.get(open.key)}\n${content}`.trim());
      continue;
    }
    const [, name] = SECTION_HEAD.exec(content) ?? [];
    const [, key, value = ""] = SETTING.exec(content) ?? [];
    if (name !== undefined) {
      section = sections.get(name) ?? new Map();
      sections.set(name, section);
      open = undefined;
    } else if (section && key !== undefined) {
      open = { key: key.trim().toLowerCase(), indent };
      section.set(open.key, value.trim());
    } else {
      const expected = section ? "`key = value`" : `a section such as [${wanted}]`;
      throw configError(`${fileName}:${index + 1}: expected ${expected}, found \`${content}\``);
    }
  }
  const found = sections.get(wanted);
  return found && new Map([...(sections.get("DEFAULT") ?? []), ...found]);
}
