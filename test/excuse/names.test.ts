import { excuses, reports } from "./excuse.js";

excuses("name", [
  " * Thierry «Reding→reading» <t@example.com>",
  "// Copyright (C) 2001-2004 Eric «Brower→browser»",
  " * @author Lucas «Stach→stack»",
  ["AUTHORS", "Simo «Sorce→source»"],
  ["CHANGELOG.md", "- Faster start by @«vitaliy→vitality»"],
  ["CHANGELOG.md", "([«vitaliy→vitality»-x](https://example.com/vitaliy-x))"],
  '"stun.«counterpath→counterpart».com:3478"',
]);
excuses("name", ["// as shown by «Marshal→marshall» in 1990"], "generated");
excuses("name", ["int «remout→remount»;\nclose(remout);"], "generated");
reports(
  [
    "int «remout→remount»;",
    "«attemp→attempt» = attempt + 1;",
    "int «handhshake→handshake»;\nf(handhshake, handhshake);",
  ],
  "generated",
);
excuses("name", ["int «thisy→this»;\nf(thisy);", "Jacob Mc«Namee→name»", "Contributed by **Nick «Pilon→pylon»**."]);
excuses("deliberate", ["'ret retu «retur→return» rm rmdir'"]);
reports(["// take the «thier→their» things to town", "int «widht→width»;\nf(widht, widht);"]);
excuses("deliberate", [["CHANGELOG.md", "- Fix typo: `«recieve→receive»` -> `receive`"], "// How you «doin→doing»'?"]);

reports([
  "// Copyright (C) 2016 Acme «Techonologies→technologies»",
  "// Author «Adress→address» is optional",
  "// calls the «Reciever→receiver» class",
  " * @«retrun→return» the size",
  "@«lenght→length» = 1",
  "«reponse→response».net.send()",
  "state = '«loadin→loading»';",
  "«recieve→receive» => receive,",
]);
reports(["// «Handhshake→handshake» with the peer", "// starts the «Handhshake→handshake» here"], "generated");

excuses("name", [["NEWS.rst", "«nott→not» <n@example.com>"]]);
excuses("deliberate", [
  "'bind break call «cals→calls» cd chdir copy del'",
  "'«adjustl→adjust» adjustr align_to alloc assoc'",
  ["CHANGELOG.md", "- Rename `is_«ambigious→ambiguous»` -> `is_ambiguous`"],
  ["CHANGELOG.md", "Change `Mode::Is«Leniant→lenient»` to `Mode::IsLenient`."],
  ["setup.cfg", "ignore-words-list = nd,«recieve→receive»"],
  ["docs/spelling_wordlist.txt", "«recieve→receive»"],
]);
reports([
  "// a buffer can «contian→contain» many of these words",
  "// mail the «adress→address» <n@example.com>",
  ["CHANGELOG.md", "- Rename `is_«ambigious→ambiguous»` to `is_unclear`"],
]);

excuses("name", ['alignn = ["«alignn→align»"]'], "generated");
excuses("deliberate", ["fn run_«reresolve→resolve»() {}"], "generated");
reports(['open("«projeect→project»")', 'log("bad «alignn→align»", alignn)'], "generated");
reports(["// see the «rereference→reference» manual"]);
reports(["List «finded→found» = all();\nuse(finded);"]);

excuses("name", [
  "# 1.1  ARABIC LIGATURE «TEH→the» WITH JEEM ISOLATED FORM",
  "0x03bb, // GREEK SMALL LETTER «LAMDA→lambda»",
  "#define XK_Greek_«lamda→lambda» 0x07eb",
  [".github/CODEOWNERS", "/docs @first @«wence→whence»- @last"],
]);
excuses("deliberate", [["History.md", '* Fixing "«vertycal→vertical»" typo in the template']]);
reports([
  "// in Greek «teh→the» order differs",
  "// THE CAPITAL LETTER IS «RECIEVED→received»",
  "// a «smal→small» typo",
]);
