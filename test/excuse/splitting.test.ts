import { excuses, reports } from "./excuse.js";

excuses("mixed-case", [
  "Shrink the «PN→on»Gs",
  "send two «DELET→delete»Es",
  "rows are «INSER→insert»Ted",
  "bits are AN«Ded→dead» together",
  "TC«Pserver→server»",
  "QOS_«PRIORIT→priority»Yn_ADDR",
  'parse("«fals→false»E")',
]);
reports(["«RECIEVE→receive»_ALL", "HTTP«Reponse→response»", "«HTTTP→http»Exception", "«defaul→default»Timeout"]);

excuses("pattern", [
  "/[Nn]«ot→not» ready/",
  "/(?:[Tt]rue|[Ff]«alse→false»)/",
  "/(R|r)«eceive→receive»/",
  "/«receiv→receive»(e|ing)/",
  "/«receiv→receive»[ei]/",
  "/p(?:rivate|«ublic→public»)/",
  "/lang(?:«uage→usage»)?/",
  "(E)«rror→error» or (W)arning",
  "grep «dependenc→dependency».*",
]);
reports([
  "[INFO]«recieve→receive» it",
  "«recieve→receive»(e)",
  "«lengt→length»(x)",
  "«widht→width»[0]",
  "/(«recieve→receive»|send)/",
]);

excuses("accent", [
  '"«caf→calf»\\u00e9"',
  '"«caf→calf»\\u{e9}"',
  '"«caf→calf»\\xc3\\xa9"',
  '"«caf→calf»\\303\\251"',
  "«caf→calf»&eacute;",
  "«caf→calf»&#233;",
  "«caf→calf»%C3%A9",
  "«caf→calf»{\\'e}",
  "«categori→category»\u0301a",
  "&eacute;«tre→tree»",
  "«caf→calf»\ufffd",
]);
reports([
  '"«recieve→receive»\\u0020it"',
  '"«widht→width»\\u2019s"',
  "«recieve→receive»&nbsp;it",
  '"«widht→width»\\xe2\\x80\\x99s"',
]);

excuses("escape", [
  "\\n«ewline→newline»",
  "\\r«ight→right,eight»)",
  '"C:\\r«epository→repository»"',
  '"C:\\Users\\me\\t«ehn→then»"',
  "\\t«extbf→text»{bold}",
  ["a.tex", "\\t«heta→heat» + 1"],
  "/\\«bword→word»/",
  "\\f«Iname→name»\\fR",
  "%de«precated→deprecated»",
]);
reports([
  '"done\\n«recieve→receive» it"',
  '"a\\t«teh→the» end"',
  '"a\\n«Teh→the»\\n"',
  "q=please%20«recieve→receive»",
  '"a\\n«lenght→length»\\n"',
]);

excuses("split-word", [
  '"«Categor→category»&y"',
  "<source>A&amp;«utomatically→automatically» add</source>",
  '"_«Preferenc→preferences»_es"',
  "**C**«reate→create»",
  "<u>D</u>«elete→delete»",
  "on this «architec→architect»-\n * ture only",
  "on this architec-\n * «ture→true» only",
]);
reports([
  "a&«lenght→length»",
  '"&«Recieve→receive»"',
  "?a=1&«widht→width»=2",
  "**«recieve→receive»**",
  "a well-\n«definied→defined» rule",
]);

excuses("licence-id", ["license: CC-BY-«ND→and»-4.0", "// SPDX-License-Identifier: MIT OR «Gutman→gutmann»-1.0"]);
reports(["// SPDX-License-Identifier: MIT, see teh «licnese→license»"]);

excuses("split-word", ['  "the «contine→continue»" +\n  "nt of"', '  "its l"\n  + "«ocation→location» is"']);
reports([
  '  "we «recieve→receive»" +\n  " the data"',
  '  "we can " +\n  "«recieve→receive» the data"',
  '  "done\\n"\n  "«recieve→receive» the data"',
  '  "«recieve→receive»",\n  "send",',
]);

excuses("mixed-case", ["$ mvn -«Prelease→prerelease» install"]);
reports(["Get-Item -«Paramter→parameter» x"]);
