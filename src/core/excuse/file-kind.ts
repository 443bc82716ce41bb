import type { FileFacts } from "../place/file-facts.js";
import { type LocaleEvidence, localeEvidence } from "../place/locale-path.js";

/** What a file's name says about its text. */
export interface FileKind {
  readonly isPatch: boolean;
  readonly isNotebook: boolean;
  readonly isTex: boolean;
  /** Mostly sentences: Markdown, plain text and the like. */
  readonly isDocument: boolean;
  readonly listsPeople: boolean;
  readonly listsAcceptedWords: boolean;
  readonly locale: LocaleEvidence;
}

const DOCUMENT = /\.(?:md|mdx|markdown|txt|text|rst|adoc|asciidoc|org|rdoc|pod|tex|textile)$|(?:^|\/)[A-Z]+$|^$/;
const PEOPLE =
  /(?:^|\/)(?:\.mailmap|\.all-contributorsrc|(?:authors|contributors|credits|maintainers|thanks|codeowners|translators|sponsors|backers|people|humans)(?:\.(?:md|txt|rst|adoc|ya?ml|json|html))?)$/i;
const ACCEPTED_WORDS =
  /(?:^|\/)\.?(?:spelling[-_]wordlist\.txt|codespell(?:rc|[-_.]?ignore[\w.-]*)|cspell(?:\.config)?\.(?:jsonc?|ya?ml))$/i;

const kinds = new WeakMap<FileFacts, FileKind>();

export function fileKind(file: FileFacts): FileKind {
  let kind = kinds.get(file);
  if (!kind) {
    const { path, type } = file;
    kind = {
      isPatch: type === "diff" || /\.(?:patch|diff|rej)$/.test(path),
      isNotebook: type === "jupyter" || path.endsWith(".ipynb"),
      isTex: type === "tex" || path.endsWith(".tex"),
      isDocument: DOCUMENT.test(path) && !path.endsWith("CMakeLists.txt"),
      listsPeople: PEOPLE.test(path),
      listsAcceptedWords: ACCEPTED_WORDS.test(path),
      locale: localeEvidence(path),
    };
    kinds.set(file, kind);
  }
  return kind;
}
