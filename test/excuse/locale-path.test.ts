import { expect, test } from "vitest";
import { localeEvidence } from "../../src/core/place/locale-path.js";

test.each([
  ["docs/de/index.md", "certain"],
  ["README.pt-BR.md", "certain"],
  ["res/values-sv/strings.xml", "certain"],
  ["res/values-in/strings.xml", "certain"],
  ["lang/app_uz@Latn.ts", "certain"],
  ["app/Locale/sr_Latn_RS/texts.php", "certain"],
  ["lang/de_informal/editor.php", "certain"],
  ["lang/my_MY/texts.php", "hint"],
  ["language/sh_RS/admin.php", "certain"],
  ["lang/sh/run.txt", "none"],
  ["fr.lproj/Main.strings", "certain"],
  ["src/GermanNumbers.cs", "certain"],
  ["src/mumble_de.ts", "certain"],
  ["src/user_id.ts", "hint"],
  ["config/locales/site/io.yml", "certain"],
  ["resources/io/acme/messages.properties", "none"],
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
