import { expect, test } from "vitest";
import { localeEvidence } from "../../src/core/place/locale-path.js";
import { excuses, reports } from "./excuse.js";

excuses("other-language", [
  ["aide.md", "Voici un «exemple→example» de ressource pour le langage."],
  ["a.md", "Die «Adresse→address» ist nicht gültig."],
  'puts("El «comando→command» no existe en el sistema");',
  ["a.md", "# «Exemple→example»\n\nVous pouvez lire ce texte dans une autre langue, avec les notes."],
  ["locales/de.json", '  "address": "«Adresse→address»",'],
  ["src/messages_pt_BR.properties", "client=«Cliente→client»"],
  ["po/fr.po", 'msgid "Example"\nmsgstr "«Exemple→example»"'],
  ["po/fr.po", 'msgid ""\n"Example"\nmsgstr ""\n"«Exemple→example»"'],
  ["lang/app_it.ts", "<translation>Error\n«Comando→command»: %1</translation>"],
  ["app.desktop", "Name[fr]=«Exemple→example»"],
  ["a.html", "Lorem ipsum dolor sit amet, «varius→various» nulla."],
]);

reports([
  ["help.md", "Here is an «exemple→example» of the format that we use."],
  ["a.md", "Voici un texte pour le guide.\nHere is the «exemple→example» that we use."],
  ["locales/en.json", '  "address": "«Adress→address»",'],
  ["locales/de.json", '  "«recieve→receive»Mail": "Post empfangen",'],
  ["locales/de.json", '  "mail": "You will «recieve→receive» the mail",'],
  ["locales/ja.json", '  "mail": "«Recieve→receive» を押す",'],
  ["po/fr.po", 'msgid "«Recieve→receive»"\nmsgstr "Recevoir"'],
  ["po/fr.po", 'msgstr "Oui"\n\nmsgid ""\n"«Recieve→receive»"\nmsgstr "Recevoir"'],
  ["lang/app_it.ts", "<source>«Recieve→receive»</source>"],
  ["src/it/Main.java", "// «recieve→receive» data"],
  ["a.md", "café uber «teh→the»"],
  ["a.md", "\ufffd «teh→the» \ufffd"],
  "de = le + la; // «recieve→receive» data",
  "// Written with José Núñez and Zoë\n// «recieve→receive» data",
]);

test.each([
  ["docs/de/index.md", "certain"],
  ["README.pt-BR.md", "certain"],
  ["res/values-sv/strings.xml", "certain"],
  ["fr.lproj/Main.strings", "certain"],
  ["src/GermanNumbers.cs", "certain"],
  ["src/it/Main.java", "hint"],
  ["fr/menu.yml", "certain"],
  ["src/main/java/de/acme/messages/Inbox.java", "none"],
  ["src/Languages/Parser.cs", "none"],
  ["locales/en-GB/app.json", "none"],
  ["po/ru.po", "none"],
  ["scripts/lang/check.pl", "none"],
])("%s: %s", (path, evidence) => {
  expect(localeEvidence(path)).toBe(evidence);
});
