// typos:disable-file
import { manifestFormat } from "../../manifests/formats.js";
import { type PackageName, PackageNames } from "../../manifests/package-names.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { isListed, tail } from "../shape.js";
import { oddStemOf } from "../slip.js";

const SEPARATORS = /[^a-z]/g;
const REACH = 32;

/** The text beside the word goes on as the name does: `adress-kit`, `adress_kit`, `AdressKit`. */
function spells(hit: Hit, name: PackageName): boolean {
  const index = name.indexOf(hit.lowerCase);
  const [previous, next] = [name[index - 1], name[index + 1]];
  const before = tail(hit.before, REACH).toLowerCase().replace(SEPARATORS, "");
  const after = hit.after.slice(0, REACH).toLowerCase().replace(SEPARATORS, "");
  return (previous !== undefined && before.endsWith(previous)) || (next !== undefined && after.startsWith(next));
}

/** A manifest speaks for itself also where it is not on a disk: in an editor, staged, or given to the library. */
function declaredHere({ file, fileText, inFileName }: Hit): PackageNames {
  const format = inFileName ? undefined : manifestFormat(file.path);
  return new PackageNames(format ? [{ format, text: fileText.text }] : []);
}

function packagesHolding(hit: Hit, start: string): readonly PackageName[] {
  const { fileVerdicts } = hit;
  const find = (): PackageName[] =>
    hit.packagesHolding(start).concat(fileVerdicts.once("declared here", () => declaredHere(hit)).holding(start));
  return fileVerdicts.once("packages", find, start);
}

/**
 * One word of a longer name stands for the package only if people are not known to misspell so. Otherwise a dependency
 * on `adress-kit` would hide every `adress`. A project also makes words of its name: `shaares` and `shaared` of Shaarli.
 */
function isDeclared(hit: Hit): boolean {
  const { lowerCase } = hit;
  const stem = isListed(hit) ? lowerCase : oddStemOf(hit);
  const fits = (name: PackageName): boolean =>
    stem !== lowerCase || (name.includes(lowerCase) && (name.length === 1 || !isListed(hit) || spells(hit, name)));
  return packagesHolding(hit, stem).some(fits);
}

export const dependency: Rule = {
  name: "dependency",
  reason:
    "The project's manifests declare a package, module or plugin of that name, or of one that the word is made from.",
  excuses: (hit) => hit.entry.kind !== "dialect" && isDeclared(hit),
};

export const examples: Examples = {
  excused: {
    generated: [
      ["README.md", "Run «detekt→detect» first."],
      ["README.md", "A list of «shaared→shared» links."],
      ["README.md", "We now need «paerser→parser» too."],
    ],
    listed: [
      ["a.rs", "use «adress→address»_kit::Street;"],
      ["README.md", "It builds on «Adress→address»Kit."],
      ["requirements.txt", "«seperator→separator»==2.0"],
    ],
  },
  reported: {
    generated: [["README.md", "It is «shaarp→sharp»."]],
    listed: [
      ["README.md", "Give the «adress→address» of the host."],
      ["a.rs", "let «adress→address» = 1;"],
      ["requirements.txt", "# Kept in a «seperate→separate» file."],
    ],
  },
};
