import fc from "fast-check";
import { expect, test } from "vitest";
import { Places } from "../../src/core/place/places.js";
import { syntaxNamed } from "../../src/core/place/syntax.js";
import { SYNTAX_ROWS } from "../../src/core/place/syntaxes.js";
import { gluedFrom, property } from "../support/property.js";

/** Each word that is marked `«expected»` is replaced by `word`, and gives its place with `+sample` and `+mention`. */
const CASES = {
  "a.c": [
    'int «name» = f("«key»", "a «message» here"); // a «comment»\n«name»();',
    '/* one\n   two «comment»\n*/ «name»; char q = \'"\'; «name»; x = "/*"; «name»;',
    '#include <«path».h>\n#include "dir/«path».h"\n// Call «comment+mention»() or `«name+sample»`, a «comment»(s).',
    'R"x(a )" «message»\n)x"; «name»; q("SELECT «key» FROM t");',
    "// a «comment»\r«name»;",
  ],
  "a.js": [
    "`a «message» ${«name» ? `it's «message»` : «name»} b «message»`; «name»",
    "x = a / «name» / 2; y = /[/\"] «message»/; «name»; z = { 'a «key»': c ? 'a «message»' : 1 };",
    "/** @param {string} «comment+mention» the «comment» */",
    'return <p className="«key»">It is «prose», isn\'t it</p>; «name»',
    "throw Error(\"no key '«message+mention»' in send/«message» or docs/«path».md\")",
  ],
  "a.py": [
    'def f():\n    """A «comment».\n\n    >>> «name+sample»(1)\n    2\n\n    More «comment».\n    """\n    x = """a\n«message»"""',
    'f"{«name»} is «message»"; "{«message+mention»} is"; d["a «key»"]  # «comment»',
  ],
  "a.rs": [
    'fn f<\'a>(«name»: &\'a str) { r#"a " «message»"#; println!("{«name»:?} a\n«message»"); }',
    "/// A «comment».\n/// ```\n/// let «name+sample» = 1; // a «comment+sample»\n/// ```\n/// A «comment».",
  ],
  "a.go": ["// a «comment»\n//go:embed «name».txt\nvar x = `a\n«message»`"],
  "a.rb": ["x = <<~TEXT\n  a «message» #{«name»}\nTEXT\n«name» << Other\n=begin\n«comment»\n=end\n«name»"],
  "b.rb": ["list << word\n«name»\nword", '"a #{b["«key»"]} «message»" + «name» + %r!a «message»!'],
  "a.php": ['<?php echo "a {$b->«name»} $c->«name» «message»";'],
  "a.cs": ['f(@"", «name», @"""a"" «message»", $"{g("«key»")} «message»", «name»);'],
  "a.txt": [`${"one entry\n".repeat(20)}«key»`, `${"It is so.\n".repeat(20)}«prose»`],
  "a.lua": ["local «name» = [[a\n«message»]] -- «comment»\n--[==[\n«comment»\n]==] «name»"],
  "a.sh": ['echo "$«name» is «message»" ${#«name»} # «comment»'],
  run: ["#!/usr/bin/env python3\n«name» # «comment»"],
  "a.md": [
    '---\n«key»: a «message»\n---\nA _«prose»_ `«name+sample»` [«prose»](«path».md#«path») <a id="«key»">',
    "```py\n«name+sample» = 1 # «comment+sample»\n```\n«prose» <!-- «comment» --> max_«prose+mention»",
    "Text:\n\n    «name+sample» = 1\n\n- item\n\n    more «prose»",
  ],
  "a.rst": [
    "A «prose» ``«name+sample»``.\n\n.. code-block:: python\n\n   «name+sample» = 1\n\n.. note::\n\n   A «prose»::\n\n      «name+sample»()\n\n   «prose»",
  ],
  "a.adoc": ["A «prose».\n\n----\n«name+sample»()\n----\n// «comment»\n«prose» <<«path»>>"],
  "a.html": ['<p title="a «message»" «key»="«key»">«prose» {{ «name» }}</p><script>«name»(); // «comment»\n</script>'],
  "a.yml": ["«key»: «key» # «comment»\nb: it's a «message»\nc: |\n  one # «message»\nd:\n  - «key»\n  - 'a «message»'"],
  "a.json": ['{"«key»": "«key»", "a «key»": "a «message»"}'],
  "a.xml": ["<«key»>«key»</a><b>Note: a «message»</b><c>It goes\n  «message».</c>"],
  "a.sql": ["select «key» from t where a = 'a «message»' -- «comment»"],
  "requirements.txt": ["«key» >= 1 # «comment»"],
  "": ["Some «prose» here:\nlet «name» = 1;"],
};

for (const [path, texts] of Object.entries(CASES)) {
  test.each(texts)(`${path}: %j`, (marked) => {
    const pieces = marked.split(/«(.*?)»/);
    const places = new Places({ path, type: undefined }, Buffer.from(marked.replace(/«.*?»/g, "word")));
    let offset = 0;
    const told = pieces.map((piece, index) => {
      const start = offset;
      offset += index % 2 ? 4 : piece.length;
      if (index % 2 === 0) return piece;
      const { place, isSample, isMention } = places.at(start, offset);
      return `«${place}${isSample ? "+sample" : ""}${isMention ? "+mention" : ""}»`;
    });
    expect(told.join("")).toBe(marked);
  });
}

test("a token too long for the regex engine leaves its words as code", () => {
  const bytes = Buffer.from(`"${"a\\n".repeat(4e6)} word"`);
  expect(new Places({ path: "a.c", type: undefined }, bytes).at(bytes.length - 5, bytes.length - 1).place).toBe("name");
});

const SIGNS = [..."\"'`\\{}()<>#/*-=[]:;$%|", "word", " ", "\n", "\n\n", "    ", '"""', "```", "${", "<<A", "A", "<a "];

property(
  "a place does not depend on what was asked before, and its bounds hold the word",
  [gluedFrom(SIGNS), fc.constantFrom(...SYNTAX_ROWS.map(([name]) => name))],
  (text, name) => {
    const fresh = () => new Places({ path: "", type: undefined }, Buffer.from(text), syntaxNamed(name));
    const starts = [...text.matchAll(/word/g)].map(({ index }) => index);
    const shared = fresh();
    for (const start of [...starts, ...starts.toReversed()]) {
      const spot = shared.at(start, start + 4);
      expect(spot).toEqual(fresh().at(start, start + 4));
      expect(spot.start <= start && start < spot.end).toBe(true);
    }
  },
  1500,
);
