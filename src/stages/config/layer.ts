import { allowanceKey, type Ruling } from "../../core/check/policy.js";
import { phraseKey } from "../../core/phrases/gaps.js";
import type { KeyPath } from "../../core/toml/toml-places.js";
import { adviceFor, phraseFault, shapeOf } from "./entry-shape.js";
import type { ConfigDocument, EngineSettings, TypeSettings } from "./keys.js";
import type { ListEntry } from "./lists.js";
import type { Locator } from "./validate.js";

/** Something that the user allows, and where that is written. */
export interface Allowance {
  /** See `allowanceKey`. */
  readonly key: string;
  readonly text: string;
  readonly place: () => string;
}

/** A config document that is ready to be layered: its lists are read in, and its words keyed in lower case. */
export interface Layer {
  readonly document: ConfigDocument;
  /** The folder that its globs are relative to, as a prefix (see `paths.ts`). */
  readonly anchor: string;
  readonly locate: Locator;
  readonly allowances: readonly Allowance[];
}

export interface List {
  readonly name: string;
  readonly entries: readonly ListEntry[];
}

export interface LayerInputs {
  readonly anchor: string;
  readonly locate: Locator;
  readonly warn: (message: string) => void;
  readonly readList: (key: "word-lists" | "correction-lists", path: string, at: KeyPath) => List;
}

/** Gathers the words of one table, `[default]` or a type, from its lists and then from its own entries. */
class TableBuilder {
  private readonly words = new Map<string, Ruling>();
  private readonly identifiers = new Map<string, Ruling>();

  constructor(
    private readonly table: KeyPath,
    private readonly inputs: LayerInputs,
    private readonly allowances: Allowance[],
  ) {}

  build(settings: TypeSettings): TypeSettings {
    const { "word-lists": wordLists = [], "correction-lists": correctionLists = [], ...built } = settings;
    for (const path of correctionLists) this.addList("correction-lists", path);
    for (const path of wordLists) this.addList("word-lists", path);
    this.addEntries("extend-words", settings);
    this.addEntries("extend-identifiers", settings);
    this.addPhrases(settings);
    for (const key of ["extend-ignore-re", "extend-ignore-words-re", "extend-ignore-identifiers-re"] as const) {
      for (const [index, text] of (settings[key] ?? []).entries()) {
        const place = (): string => this.inputs.locate([...this.table, key, index]);
        this.allowances.push({ key: allowanceKey("pattern", text), text, place });
      }
    }
    if (this.words.size > 0) built["extend-words"] = this.words;
    if (this.identifiers.size > 0) built["extend-identifiers"] = this.identifiers;
    return built;
  }

  private add(kind: "word" | "identifier", text: string, ruling: Ruling, place: () => string): void {
    if (kind === "word") this.words.set(text.toLowerCase(), ruling);
    else this.identifiers.set(text, ruling);
    if (ruling === "allowed") this.allowances.push({ key: allowanceKey(kind, text), text, place });
  }

  private addEntries(key: "extend-words" | "extend-identifiers", settings: EngineSettings): void {
    const kind = key === "extend-words" ? "word" : "identifier";
    for (const [text, ruling] of settings[key] ?? []) {
      const place = (): string => this.inputs.locate([...this.table, key, text]);
      const shape = shapeOf(text);
      if (shape !== kind && shape !== "word") {
        this.inputs.warn(`${place()}: \`${text}\` in ${key} can never match as written: ${adviceFor(text)}`);
      }
      this.add(kind, text, ruling, place);
    }
  }

  private addPhrases(settings: EngineSettings): void {
    for (const [text, ruling] of settings["extend-phrases"] ?? []) {
      const place = (): string => this.inputs.locate([...this.table, "extend-phrases", text]);
      const fault = phraseFault(text);
      if (fault) this.inputs.warn(`${place()}: \`${text}\` in extend-phrases is no phrase: ${fault}`);
      if (ruling === "allowed") this.allowances.push({ key: allowanceKey("phrase", phraseKey(text)), text, place });
    }
  }

  private addList(key: "word-lists" | "correction-lists", path: string): void {
    const { name, entries } = this.inputs.readList(key, path, [...this.table, key]);
    const unmatchable: ListEntry[] = [];
    for (const entry of entries) {
      const shape = shapeOf(entry.text);
      if (shape === "neither") unmatchable.push(entry);
      else this.add(shape, entry.text, entry.ruling, () => `${name}:${entry.lineNumber}`);
    }
    // A dictionary made for prose has thousands of these, so one warning speaks for all.
    const [first, ...others] = unmatchable;
    if (!first) return;
    const more = others.length > 0 ? ` (and ${others.length} more like it)` : "";
    this.inputs.warn(`${name}:${first.lineNumber}: \`${first.text}\`${more} can never match: ${adviceFor(first.text)}`);
  }
}

export function buildLayer(document: ConfigDocument, inputs: LayerInputs): Layer {
  const allowances: Allowance[] = [];
  const build = (table: KeyPath, settings: TypeSettings): TypeSettings =>
    new TableBuilder(table, inputs, allowances).build(settings);
  return {
    document: {
      ...document,
      default: build(["default"], document.default),
      type: new Map([...document.type].map(([name, settings]) => [name, build(["type", name], settings)])),
    },
    anchor: inputs.anchor,
    locate: inputs.locate,
    allowances,
  };
}
