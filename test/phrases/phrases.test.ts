// typos:disable-file
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compilePhrases, NO_PHRASES } from "../../scripts/phrases/compile.js";
import { formsOf } from "../../scripts/phrases/verbs.js";
import { Checker } from "../../src/core/check/checker.js";
import { replacementOf } from "../../src/core/check/finding.js";
import { matchPhrase } from "../../src/core/phrases/match.js";
import { Sentence } from "../../src/core/phrases/sentence.js";
import { Kernel, PIECE_BYTES } from "../../src/core/scan/kernel.js";
import { subject } from "../support/core.js";
import { gluedFrom, property } from "../support/property.js";
import { checker, dictionary, findingsIn, fixed, source, table, typosIn } from "./support.js";

/** The plain way: try the table at every word, without the kernel. */
function matchesIn(bytes) {
  return [...bytes.toString("latin1").matchAll(/(?<![A-Za-z'\x99\\])[A-Za-z]|(?<=\\[nrt]|\W')[A-Za-z]/g)].flatMap(
    ({ index }) => {
      const match = matchPhrase(table, new Sentence(bytes, index));
      return match ? [{ at: index, ...match }] : [];
    },
  );
}

describe("the table", () => {
  const document = subject({}, "a.md");
  const found = (text) => checker.checkBytes(Buffer.from(text), document).findings;

  test("each row is found in its first example, and its correction leaves that clean", () => {
    const faulty = source.rows.filter(({ wrong }, index) => {
      const match = matchesIn(Buffer.from(wrong)).find(({ row }) => row === index);
      const finding = match && found(wrong).find(({ byteOffset }) => byteOffset === match.start);
      return (
        !finding || found(wrong.slice(0, match.start) + finding.corrections[0] + wrong.slice(match.end)).length > 0
      );
    });
    expect(source.rows.length).toBeGreaterThan(100);
    expect(faulty.map(({ place, wrong }) => `${place}: ${wrong}`)).toEqual([]);
  });

  test("nothing is found in a row's second example", () => {
    const faulty = source.rows.filter(({ right }) => found(right).length > 0);
    expect(faulty.map(({ place, right }) => `${place}: ${right}`)).toEqual([]);
  });

  test.each([
    ["the the", "put two words or more in brackets"],
    ["[!the the]", "only words can be reported"],
    ["[the *]", "the kernel cannot look for `*`"],
    ["to+be or [not to]", "the anchor must touch the brackets"],
  ])("the row %s is refused by its place", (pattern, fault) => {
    const rows = [{ place: "a.txt:3", pattern, correction: "the" }];
    expect(() => compilePhrases({ ...NO_PHRASES, rows }, new Kernel())).toThrow(`a.txt:3: ${fault}`);
  });

  test.each([
    "apply applies applied applied applying",
    "stop stops stopped stopped stopping",
    "open opens opened opened opening",
    "occur occurs occurred occurred occurring",
    "write writes wrote written writing",
    "match matches matched matched matching",
    "agree agrees agreed agreed agreeing",
  ])("a verb has the forms %s", (forms) => {
    const verb = formsOf(forms.split(" ")[0], (word) => dictionary.isEnglish(word));
    expect(Object.values(verb).join(" ")).toBe(forms);
  });
});

describe("a correction", () => {
  test.each([
    ["a.md", "The the file is open.", "The file is open."],
    ["a.md", "DO NOT OPEN THE THE FILE", "DO NOT OPEN THE FILE"],
    ["a.md", "# Coma Separated Values", "# Comma Separated Values"],
    ["a.md", "A error is raised.", "An error is raised."],
    ["a.md", "Use a `Option` or an **Vector** in a HTTPServer.", "Use an `Option` or a **Vector** in an HTTPServer."],
    ["a.md", "Each café has it’s own lock, and doesn’t exists.", "Each café has its own lock, and doesn’t exist."],
    ["a.c", 'puts("Stop.\\nThe the file is open");', 'puts("Stop.\\nThe file is open");'],
    ["a.c", "/* It is taken by the\n * the first one. */", "/* It is taken by the\n * first one. */"],
    ["a.rs", "/// It is taken by the\r\n/// the first one.", "/// It is taken by the\r\n/// first one."],
    ["a.py", "x = 1  # It raises a\n       # error here.", "x = 1  # It raises an\n       # error here."],
    ["a.lua", "-- The file does not\n-- exists here.", "-- The file does not\n-- exist here."],
    ["a.md", "> It is taken by the\n> the first one.", "> It is taken by the\n> first one."],
    ["a.md", "- It is taken by the\n  the first one.", "- It is taken by the\n  first one."],
    ["a.md", "```c\nf(); // Open the the file.\n```", "```c\nf(); // Open the file.\n```"],
  ])("keeps case, markup and line ends in %s: %j", (path, text, expected) => {
    expect(fixed(text, path)).toBe(expected);
  });

  test.each([
    ["sign\n// into", true, "sign in to", "sign\n// into", "sign\n// in to"],
    ["in\n// tact", true, "intact", "in\n// tact ", "intact\n// "],
    ["in\n// tact", false, "intact", "in\n// tact", "\n// intact"],
    ["abit\n// more", false, "a bit more", "abit\n// more", "a bit\n// more"],
  ])("of %j puts the line end between words", (typo, precedesSpace, correction, old, text) => {
    expect(replacementOf({ typo, precedesSpace }, correction)).toEqual({ old, text });
  });

  test("is held back unless it is certain", () => {
    const [doubtful, twofold] = findingsIn("It doesn't supported tabs. It keeps users an group names.");
    expect(doubtful).toMatchObject({ corrections: ["doesn't support"], heldBack: expect.stringContaining("sentence") });
    expect(twofold.corrections).toEqual(["a group", "and group"]);
  });
});

describe("a phrase", () => {
  test.each([
    ["a.md", "Write `open the the file` there.\n\n```\nopen the the file\n```"],
    ["a.md", "# Open the\nthe file"],
    ["a.md", "* Open the\n* the file"],
    ["a.md", "Open the\n\nthe file"],
    ["a.md", "Keep it in in-memory form, or add it to to-do lists."],
    ["a.txt", "words:\nthe\nthe\nend"],
    ["a.c", "// Open the\nthe = x;"],
    ["a.js", 'stopWords("can could should must may might does did when which what");'],
    ["a.md", "Name a European, a OneDrive folder, an C{int} or a opção."],
    ["a.go", "func add(a int, b int) { use a error here }"],
    ["a.json", '{ "open the the file": 1 }'],
    ["a.py", '"""Steps:\n\n* open the\n* the file\n"""'],
    ["a.md", "Es ist nicht gut, die Datei an server und nicht an den Client zu senden."],
    ["po/nl.po", 'msgstr "Wat het is is goed"'],
  ])("is not found in %s: %j", (path, text) => {
    expect(typosIn(text, path)).toEqual([]);
  });

  test("stands in order among the words, and gives way to a misspelt one", () => {
    const findings = findingsIn("teh end\nSee the the wich file, or use a adress.");
    expect(findings.map((each) => `${each.lineNumber}:${each.byteColumn} ${each.typo}`)).toEqual([
      "1:0 teh",
      "2:4 the the",
      "2:12 wich",
      "2:32 adress",
    ]);
  });

  test("beats a misspelt word that is only a piece of a word", () => {
    expect(fixed("Look fo r it.")).toBe("Look for it.");
  });

  test.each([
    "// Open the the file. typos:disable-line",
    "// Open the\n// the file. typos:disable-line",
    "// typos:disable-next-line\n// Open the the file.",
    "// typos:words coma\n// Pass a coma separated list.",
  ])("is excused by the directive in %j", (text) => {
    expect(typosIn(text, "a.c")).toEqual([]);
    expect(findingsIn(text, "a.c", {}, { keepExcused: true })).toMatchObject([{ excusedBy: "directive" }]);
  });

  test("can be turned off, or ignored by a pattern", () => {
    expect(typosIn("Open the the teh file.", "a.md", { phrases: false })).toEqual(["teh"]);
    expect(typosIn("Open the the file.", "a.md", { "extend-ignore-re": ["Open.*"] })).toEqual([]);
  });
});

describe("the user's phrases", () => {
  const own = (entries, more) => ({ "extend-phrases": entries, ...more });

  test.each([
    [{ "sign into": "sign in to" }, "Sign into it, or sign\ninto that.", "Sign in to it, or sign\nin to that."],
    [{ "e-mail": "email" }, "Send e-mail, not `e-mail` or re-mail.", "Send email, not `e-mail` or re-mail."],
    [{ "web 2": "Web 2.0" }, "The web 2 era, in web 20.", "The Web 2.0 era, in web 20."],
    [{ "gitlab ci": "GitLab CI" }, "Use GitLab ci or GitLab CI.", "Use GitLab CI or GitLab CI."],
    [{ "a error": "a fault" }, "Raise a error here.", "Raise a fault here."],
    [{ "the the": "the the" }, "Play The the\nand the\nthe rest.", "Play The the\nand the\nthe rest."],
    [{ "to to load": "to to load" }, "Wait for it to to load, or to to end.", "Wait for it to to load, or to end."],
    [{ "teh tarik": "teh tarik" }, "Drink teh tarik in teh sun.", "Drink teh tarik in the sun."],
  ])("%j", (entries, text, expected) => {
    expect(fixed(text, "a.md", own(entries))).toBe(expected);
  });

  test("are forbidden by an empty correction, also with the built-in ones off", () => {
    const findings = findingsIn(
      "// A sanity check.\nsanity check;",
      "a.c",
      own({ "sanity check": "" }, { phrases: false }),
    );
    expect(findings).toMatchObject([{ typo: "sanity check", corrections: [], lineNumber: 1, isOwn: true }]);
  });

  test("tell when an allowance was needed", () => {
    const used = [];
    const options = { keepExcused: true, onAllowanceUsed: (key) => used.push(key) };
    const findings = findingsIn("Open the the file.", "a.md", own({ "The The": "The The" }), options);
    expect([findings[0].excusedBy, used]).toEqual(["extend-phrases", ["phrase the the"]]);
  });
});

describe("terms", () => {
  const settings = { terms: ["PostgreSQL", "OurProduct", "Quillbase", "Node.js", "Rust", "Strang", "TehCorp"] };

  test.each([
    ["a.md", "Use PostgerSQL, postgreslq or Postgresql.", "Use PostgreSQL, PostgreSQL or PostgreSQL."],
    ["a.md", "Run QuillBase on node.js, in `quillbase`.", "Run Quillbase on Node.js, in `quillbase`."],
    ["a.js", "new QuilBaseClient(QUILBASE_URL, ourPoduct);", "new QuillbaseClient(QUILLBASE_URL, ourProduct);"],
    ["a.py", "import quilbase  # as postgresql does", "import quillbase  # as postgresql does"],
  ])("are corrected in %s: %s", (path, text, expected) => {
    expect(fixed(text, path, settings)).toBe(expected);
  });

  test.each([
    "Iron will rust, and a string is no OutProduct or YourProduct.",
    "See quillbase.toml, quillbase-cli, https://example.com/quilbase and two Quillbases.",
    "# QUILLBASE by TehCorp",
  ])("leave alone: %s", (text) => {
    expect(typosIn(text, "a.md", settings)).toEqual([]);
  });

  test("are checked in file names, and a slip can be allowed", () => {
    expect(checker.checkName(subject(settings, "quilbase.md"))).toMatchObject([{ corrections: ["quillbase"] }]);
    expect(typosIn("Quilbase", "a.md", { ...settings, "extend-words": { quilbase: "quilbase" } })).toEqual([]);
  });
});

describe("the kernel", () => {
  const WORDS =
    "the The THE a A an is it's it’s own has error value unique hour HTTP `Option` **Vector** doesn't exists to";
  const PIECES = [
    ...WORDS.split(" ").flatMap((word) => [word, `${word} `, ` ${word} `]),
    ...[
      "\n",
      "\r\n",
      "\n// ",
      "\n * ",
      "\n  # ",
      `\n${" ".repeat(60)}`,
      " ",
      ". ",
      "-",
      "_",
      "é",
      "\\n",
      "'",
      '"',
      "x",
      ..."(/=#$%&+.<;1",
    ],
  ];
  const text = gluedFrom(PIECES, 40);
  const padding = fc.oneof(fc.nat(70), fc.integer({ min: PIECE_BYTES - 150, max: PIECE_BYTES }));

  property(
    "names every pair at which a row matches",
    [text, padding],
    (words, pad) => {
      const bytes = Buffer.from("\n".repeat(pad) + words);
      const named = [];
      const sink = { candidate() {}, pair: (start) => named.push(start) };
      dictionary.kernel.findCandidates(bytes, 0, bytes.length, sink);
      expect(named).toEqual(expect.arrayContaining(matchesIn(bytes).map(({ at }) => at)));
    },
    1500,
  );

  property(
    "finds the same phrases wherever blocks are cut",
    [text, fc.integer({ min: 9300, max: 14000 })],
    (words, blockBytes) => {
      const bytes = Buffer.alloc(24_000, `${words} teh, Quilbase and the the own end\n`);
      const file = subject({ terms: ["Quillbase"], "extend-phrases": { "own end": "" } }, "a.txt");
      const find = (setup) => new Checker(dictionary, { headBytes: 3000, ...setup }).checkBytes(bytes, file).findings;
      expect(JSON.stringify(find({ blockBytes }))).toBe(JSON.stringify(find({})));
    },
    8,
  );

  test("and the rows agree that an accented first letter is no markup", () => {
    expect(matchesIn(Buffer.from("It is an évent here."))).toEqual([]);
    expect(matchesIn(Buffer.from("It is an `vent` here."))).toHaveLength(1);
  });

  test("stays silent on sound prose", () => {
    const bytes = Buffer.from("Each user has a unique name, and an hour is what it's given to do the work of the day.");
    const named = [];
    dictionary.kernel.findCandidates(bytes, 0, bytes.length, { candidate() {}, pair: (start) => named.push(start) });
    expect(named).toEqual([]);
  });
});
