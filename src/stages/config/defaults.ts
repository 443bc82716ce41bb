// typos:words arange asend certifi countr egal egals encrypter ffor flate modul nd ot pn ratatui rela ser stap usig
// typos:words windo wronly ede
import type { Ruling } from "../../core/check/policy.js";
import type { ConfigDocument, TypeSettings } from "./keys.js";

function allowed(names: string): ReadonlyMap<string, Ruling> {
  return new Map(names.split(" ").map((name) => [name, "allowed"]));
}

const GO_NAMES =
  "flate NewCBCEncrypter NewCFBEncrypter NOTE_FFOR O_WRONLY Rela32 Rela64 " +
  "TLS_ECDHE_RSA_WITH_3DES_EDE_CBC_SHA TLS_RSA_WITH_3DES_EDE_CBC_SHA";

/** The layer under all others. Its types allow names from each language's own syntax and best-known libraries. */
export const DEFAULTS: ConfigDocument = {
  files: {
    "extend-exclude": [],
    "ignore-hidden": true,
    "ignore-files": true,
    "ignore-dot": true,
    "ignore-vcs": true,
    "ignore-global": true,
    "ignore-parent": true,
  },
  default: {
    binary: false,
    "check-filename": true,
    "check-file": true,
    unicode: true,
    "ignore-hex": true,
    "identifier-leading-digits": false,
    locale: "en",
  },
  type: new Map<string, TypeSettings>([
    ["bitbake", { "extend-words": allowed("pn") }],
    ["cert", { "check-file": false }],
    ["cpp", { "extend-identifiers": allowed("countr_one") }],
    ["css", { "extend-identifiers": allowed("nd") }],
    ["go", { "extend-identifiers": allowed(GO_NAMES) }],
    ["jl", { "extend-words": allowed("egal egals modul usig") }],
    ["lock", { "check-file": false }],
    ["man", { "extend-identifiers": allowed("Nd") }],
    ["py", { "extend-identifiers": allowed("arange asend certifi EOFError NDArray") }],
    ["rust", { "extend-identifiers": allowed("flate2 ratatui"), "extend-words": allowed("ser") }],
    ["sh", { "extend-identifiers": allowed("ot stap") }],
    ["vimscript", { "extend-identifiers": allowed("windo") }],
  ]),
};
