import fc from "fast-check";
import { expect } from "vitest";
import { fixFiles } from "../support/planning.js";
import { property } from "../support/property.js";

const NAMES = [
  "lenght",
  "maxLenght",
  "MAX_LENGHT",
  "recieve",
  "tehAdress",
  "wichAdress",
  "colr",
  "fo",
  "length",
  "maxLength",
];
/** In each of these `@` is a use that a program depends on. */
const USES = {
  js: [
    "let @ = 1;",
    "f(@);",
    "x.@ = 2;",
    "y = x.@;",
    "get('@');",
    "`a ${@} b`;",
    "f(@); // typos:disable-line",
    "import { @ } from './a';",
  ],
  py: ["@ = 1", "def @(): pass", "f(@=1)", 'f"{@} m"', 'd["@"]', "x = a/@"],
  c: ["int @;", "p->@ = 0;", "#define @ 1", "x = a/@;"],
  yml: ["@: 1", "run: make @"],
};
const COMMENTS = { js: "// We teh `@` fo it", py: "# teh size fo `@`", c: "/* fo teh `@` */", yml: "# teh `@`" };

const file = fc.constantFrom(...Object.keys(USES)).chain((type) =>
  fc.record({
    type: fc.constant(type),
    folder: fc.constantFrom("", "", "", "tests/", "vendor/"),
    isNamed: fc.constantFrom(true, true, true, false),
    lines: fc.array(fc.tuple(fc.constantFrom(...USES[type], COMMENTS[type]), fc.constantFrom(...NAMES)), {
      maxLength: 4,
    }),
  }),
);

function projectOf(specs) {
  const paths = specs.map(({ folder, type }, index) => `${folder}f${index}.${type}`);
  const textOf = ({ lines }) => lines.map(([line, name]) => line.replace("@", name)).join("\n");
  const files = Object.fromEntries(specs.map((spec, index) => [paths[index], textOf(spec)]));
  return { paths, files, named: paths.filter((_, index) => specs[index].isNamed) };
}

property(
  "no name is half renamed",
  [fc.array(file, { minLength: 1, maxLength: 4 })],
  (specs) => {
    const { paths, files, named } = projectOf(specs);
    const after = fixFiles(files, { named }).files;
    const spellings = new Map();
    const isInCode = new Set();
    for (const [index, { type, lines }] of specs.entries()) {
      for (const [at, [line, name]] of lines.entries()) {
        if (line === COMMENTS[type]) continue;
        const [head, tail] = line.split("@");
        const fixed = after[paths[index]].split("\n")[at];
        spellings.set(
          name,
          (spellings.get(name) ?? new Set()).add(fixed.slice(head.length, fixed.length - tail.length)),
        );
        // A command's word is a name only if code has it.
        if (!line.startsWith("run:")) isInCode.add(name);
      }
    }
    expect([...spellings].filter(([name, each]) => each.size > 1 && isInCode.has(name))).toEqual([]);
  },
  1000,
);

property(
  "fixing a project twice equals fixing it once",
  [fc.array(file, { minLength: 1, maxLength: 4 })],
  (specs) => {
    const { files, named } = projectOf(specs);
    const once = fixFiles(files, { named }).files;
    expect(fixFiles(once, { named }).files).toEqual(once);
  },
  500,
);
