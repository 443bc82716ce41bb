import { AnchoredGlobs } from "../../core/glob/anchored-globs.js";
import type { RoleAttributes } from "../../core/place/file-facts.js";
import { folderOf, nameOf } from "../../system/paths.js";
import { readOptionalText } from "../../system/read.js";

const ROLE_ATTRIBUTES = ["vendored", "generated"] as const;
type Rules = Record<(typeof ROLE_ATTRIBUTES)[number], AnchoredGlobs>;

const PATTERN_AND_SETTINGS = /^\s*(?:"([^"]+)"|([^\s#!]\S*))\s+(.*)/;

/** Each attribute's lines as an ignore file's, where `!` stands for one that turns it off. */
function rulesIn(prefix: string): Rules | undefined {
  const text = readOptionalText(`${prefix}.gitattributes`);
  if (!text.includes("linguist-")) return undefined;
  const lines = text.split(/\r\n?|\n/).map((line) => PATTERN_AND_SETTINGS.exec(line) ?? []);
  const globsFor = (attribute: string): AnchoredGlobs => {
    const setting = new RegExp(String.raw`(?:^|\s)([-!]?)linguist-${attribute}(=false)?(?:=\S*)?(?!\S)`);
    const globs = lines.flatMap(([, quoted, bare, settings = ""]) => {
      const [isNamed, sign, isFalse] = setting.exec(settings) ?? [];
      return isNamed ? `${sign || isFalse ? "!" : ""}${quoted ?? bare}` : [];
    });
    return new AnchoredGlobs(prefix, globs);
  };
  return { vendored: globsFor("vendored"), generated: globsFor("generated") };
}

/** The `.gitattributes` files of a project. The nearest one that speaks of a file wins, as in git. */
export class Attributes {
  private readonly byFolder = new Map<string, Rules | undefined>();

  of(root: string, path: string): RoleAttributes {
    const key = root + path;
    const found: { vendored?: boolean; generated?: boolean } = {};
    for (let prefix = folderOf(key); prefix !== "" && prefix.startsWith(root); prefix = folderOf(prefix.slice(0, -1))) {
      if (!this.byFolder.has(prefix)) this.byFolder.set(prefix, rulesIn(prefix));
      const rules = this.byFolder.get(prefix);
      if (rules) for (const name of ROLE_ATTRIBUTES) found[name] ??= rules[name].verdict(key, nameOf(key), false);
    }
    return found;
  }
}
