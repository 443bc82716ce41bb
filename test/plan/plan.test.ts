import { expect, test } from "vitest";
import { fixFiles } from "../support/planning.js";
import { expectFixed } from "./marked.js";

test.each([
  [
    "every use",
    { "a.js": "export const max«Lenght» = 1;", "b.js": 'import { max«Lenght» } from "./a";\n// max«Lenght»' },
  ],
  ["uses inside strings", { "a.py": '«lenght» = 1\nprint(f"{«lenght»}", "{«lenght»} m".format(«lenght»=1))' }],
  ["a member", { "a.c": "#include <a.h>\nstruct s { int «lenght»; };\nint f(struct s *p) { return p->«lenght»; }" }],
  ["a local of a serialized type's method", { "a.py": "class A(BaseModel):\n  def f(self):\n    «lenght» = 1" }],
  ["a mention that names nothing", { "a.md": "Call `max«Lenght»`." }],
  ["a class with its file", { "«Adress».java": "class «Adress» {}", "B.java": "class B { «Adress» a; }" }],
  ["a module with its imports", { "lib/«adress».js": "", "a.js": 'import "./lib/«adress».js";' }],
  [
    "a page with its links",
    { "docs/«adress».md": "", "README.md": "[a](docs/«adress».md)", "a.c": "// See docs/«adress».md" },
  ],
  ["a heading with its links", { "d/a.md": "## Max «lenght»\n[x](#max-«lenght»)", "b.md": "[y](d/a.md#max-«lenght»)" }],
  [
    "a message with the test that expects it",
    { "a.js": 'fail("We «recieve» it")', "a.test.js": 'eq(e, "We «recieve» it")' },
  ],
  ["a row's title in a table of tests", { "a_test.go": '{name: "can «recieve» it"}' }],
  ["a source file with its object", { Makefile: "OBJS = «recieve».o", "«recieve».c": "" }],
  ["a message with the code that looks for it", { "a.js": 'fail("We «recieve» it"); e === "We «recieve» it"' }],
  ["a name that a message speaks of", { "a.js": 'log("The max«Lenght» is too small")' }],
  ["a comment beside a licence", { "a.c": "/* Reads «teh» file.\n *\n * Permission is hereby granted. */" }],
  ["a test's title", { "a.test.js": 'it("can «recieve» it", f) // «teh» end' }],
])("fixed together: %s", (_, files) => expectFixed(files));

test.each([
  [
    /stays in b.js/,
    { "a.js": "const maxLenght = 1; // maxLenght is «teh» «lenght»", "b.js": "maxLenght // typos:disable-line" },
  ],
  [/is a key/, { "a.js": "const lastAdress = 1;", "b.json": '{"last_adress": 1}' }],
  [/stays in a.yml/, { Makefile: "recieve:\n\techo", "a.yml": "run: make recieve" }, { named: ["Makefile"] }],
  [/stays in Makefile/, { Makefile: "recieve:\n\techo", "a.yml": "run: make recieve" }, { named: ["a.yml"] }],
  [/stays in b.c/, { "a.c": "int lenght;", "b.c": "extern int lenght;" }, { named: ["a.c"] }],
  [/in use already/, { "a.py": "def lenght(x): return length(x)" }],
  [/in use already in b.go/, { "a.go": "func recieve() {}", "b.go": "func receive() {}" }],
  [/two names/, { "a.js": "let teh, hte;" }, { settings: { "extend-words": { hte: "the" } } }],
  [/`lambda` is a keyword/, { "a.py": "lamda = 1" }, { settings: { "extend-words": { lamda: "lambda" } } }],
  [/dependency/, { "a.py": "from mail import recieve\nrecieve()" }],
  [/dependency/, { "a.py": "import mail\nmail.send(adress=1).recieve()" }],
  [/dependency/, { "a.c": "#include <mail.h>\nvoid f(void) { mail_recieve(); }" }],
  [/dependency/, { "A.java": "class A extends B {\n  @Override\n  void recieve() {}\n}" }],
  [/stays in b.java/, { "a.java": "@Data class A { int adress; }", "b.java": "a.getAdress();" }, { named: ["a.java"] }],
  [/deprecated/, { "a.rs": "#[deprecated]\npub fn recieve() {}" }],
  [/deprecated/, { "a.py": 'def recieve():\n    warn("gone", DeprecationWarning)' }],
  [/serialized/, { "a.rs": "#[derive(Serialize)]\nenum A {\n    B {\n        adress: u8,\n    },\n}" }],
  [/serialized/, { "a.go": 'type A struct {\n\tAdress int\n\tB int `json:"b"`\n}' }],
  [/serialized/, { "a.cs": "[DataContract]\nclass A\n{\n    public int Adress { get; set; }\n}" }],
  [/may be made from it/, { "a.rb": "def adress; end\nx.adress_changed?" }],
  [/is a key/, { "a.py": 'run("SELECT adress FROM t")', "b.sql": "create table t (adress int)" }],
  [/stays in a.py/, { "d/adress.json": "", "a.py": 'open("d/adress.json")' }],
  [/link to it stays/, { "d/adress.md": "", "b.md": "[a](d/adress.md)" }, { named: ["d/adress.md"] }],
  [/refers to adress/, { "adress/a.go": "package adress" }],
  [/heading stays in b.md/, { "a.md": "# Lenght\n«teh» end", "b.md": "[x](a.md#lenght)" }, { named: ["a.md"] }],
  [/heading stays/, { "README.md": "# Lenght\nhttps://example.org/me/it#lenght" }],
  [/not being changed/, { "a.html": '<p id="lenght">', "a.md": "[x](#lenght)" }],
  [/test's input/, { "a_test.go": 'check("teh fox", 7)' }],
  [/same text stays/, { "a.go": 'fail("We recieve it")', "testdata/out.txt": "error: We recieve it" }],
  [/licence/, { "a.c": "/* Permission is hereby granted to teh user. */\nint a; // «teh» end" }],
  [/about a misspelling/, { "NEWS.md": "Fix the typo in `max_lenght`." }],
  [/language of this translation/, { "locales/sv.json": '{"a": "Din adress saknas"}' }],
  [/stays in a.rst/, { "a.rst": ".. _max_lenght:\n", "a.py": "# See :ref:`max_lenght`." }],
  [/vendored/, { "vendor/adress.c": "// teh" }],
  [/generated/, { "a.go": "// Code generated by x. DO NOT EDIT.\n// teh" }],
  [/licence/, { LICENSE: "teh" }],
  [/migration/, { "migrations/1_adress.py": "# teh" }],
  [/may belong to the word/, { "a.c": "int loadCOnfig;" }, { settings: { "extend-words": { onfig: "config" } } }],
  [/may belong to the word/, { "a.c": "int SEperator;" }, { settings: { "extend-words": { eperator: "operator" } } }],
  [/looks for this text/, { "a.js": 'if (e.message === "We recieve it" || /bad adress given/.test(s)) f();' }],
  [/looks for this text/, { "a.py": 'if "bad adress given" in out: pass' }],
  [/stays in Makefile/, { Makefile: "all: recieve", "recieve.c": "" }],
  [/in use already in b.c/, { "a.c": "int recieve(void) {}", "b.c": "int receive(void) {}" }],
  [/named after `adress`/, { "adress.c": "int adress, adress_init;", "vendor/a.c": '#include "adress.h"\nadress;' }],
  [/dependency/, { "a.py": 'log("Send it to the {adress} now", row)' }],
  [/line up/, { "a.rst": "+--------+\n| adress |\n+--------+" }],
])("left: %s in %j", (reason, files, options) => expectFixed(files, options, reason));

test.each([
  ["a.md", "It «doesnt» matter, and helps «alot»."],
  ["a.md", "Call `it doesnt work` here"],
  ["a.md", "```sh\necho it doesnt work\n```"],
  ["a.js", "// it «doesnt» matter «alot»"],
  ["a.js", "/*\nit «doesnt» matter\n*/"],
  ["a.js", 'log("it «doesnt» matter")'],
  ["a.js", "log('it doesnt matter «alot»')"],
  ["a.js", "return alot"],
  ["a.js", 'row["alot"] + alotMore'],
  ["a.js", "/* x */ let alot , y"],
  ["a.py", "run(\"echo 'it doesnt work'\")"],
  ["a.c", "#define alot 1"],
  ["a.sh", "# it «doesnt» matter"],
  ["a.sh", 'echo "it doesnt matter"'],
  ["a.sh", "echo it doesnt «recieve» it"],
  ["a.xml", "<string>It doesnt matter</string>"],
])("punctuation in a correction, in %s: %j", (path, text) => expectFixed({ [path]: text }));

test("unsafe fixes take in every sole correction", () => {
  const files = { "vendor/«adress».js": "x.«recieve»(\"«lenght»\", 'it «doesnt»') // wich" };
  expectFixed(files, { settings: { "unsafe-fixes": true, "context-rules": false } });
});

test("the user's own entries are applied in keys, but rename nothing by half", () => {
  const settings = { "extend-words": { whitelist: "allowlist" } };
  const files = { "a.js": 'const whitelist = get("whitelist");', "b.js": "use(whitelist);" };
  expect(fixFiles(files, { settings }).files["a.js"]).toBe('const allowlist = get("allowlist");');
  expect(fixFiles(files, { settings, named: ["a.js"] }).files).toEqual(files);
});

test("a title's lines grow with it", () => {
  expect(fixFiles({ "a.rst": "======\nAdress\n======\n" }).files).toEqual({ "a.rst": "=======\nAddress\n=======\n" });
});

test("a phrase is no name, so its words are not searched for", () => {
  const settings = { "extend-phrases": { "bad mode": "wrong mode" } };
  const { files, searches } = fixFiles({ "a.js": 'fail("bad mode here");' }, { settings });
  expect([files["a.js"], searches]).toEqual(['fail("wrong mode here");', 0]);
});

test("a run that renames no name searches nothing", () => {
  expect(fixFiles({ "a.js": '// teh end\nfail("We recieve it"); get("adress");' }).searches).toBe(0);
  const { searches, renamedNames } = fixFiles({ "a.js": "let maxLenght, adress;" });
  expect([searches, [...renamedNames].join(" ")]).toEqual([1, "maxLenght,maxLength adress,address"]);
});

test("a mention is fixed whole, though a rule excused a part of it at first", () => {
  const once = fixFiles({ "a.txt": "RecieveTehBtehtehTEHabcdef" }).files;
  expect(once).toEqual({ "a.txt": "ReceiveTheBtehtehTEHabcdef" });
});

test("a typo that a fix brings to light is fixed in the same run", () => {
  const settings = { "extend-words": { thw: "teh" }, "context-rules": false };
  expect(fixFiles({ "a.md": "a thw b adress thw" }, { settings }).files).toEqual({ "a.md": "a the b address the" });
});
