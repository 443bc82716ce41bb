import { stringify } from "smol-toml";

type Value = string | boolean | number | readonly string[];
/** `files`, `default`, or a type's. */
export type TableName = "files" | "default" | `type.${string}`;

/** A line of TOML, under the comment that says where it comes from. */
interface Line {
  readonly text: string;
  readonly comment: string;
}

interface Table {
  /** By key. */
  readonly settings: Map<string, Line>;
  /** By key, then by item. */
  readonly lists: Map<string, Map<string, Line>>;
}

const CONTROL_CHARACTER = /\p{Cc}/u;
const TABLE_ORDER = ["files", "default", "type"];

function assignment(key: string, value: Value): string {
  return stringify({ [key]: value }).trimEnd();
}

/** A regex reads better where its backslashes are not doubled. */
function quoted(text: string): string {
  const mayBeLiteral = text.includes("\\") && !text.includes("'") && !CONTROL_CHARACTER.test(text);
  return mayBeLiteral ? `'${text}'` : assignment("key", text).slice("key = ".length);
}

/** Each comment stands once, above the run of lines that it explains. */
function commented(lines: Iterable<Line>, indent = ""): string[] {
  return [...lines].flatMap(({ text, comment }, index, all) => {
    const isExplained = comment === "" || comment === all[index - 1]?.comment;
    return isExplained ? indent + text : [`${indent}# ${comment.replace(/\p{Cc}/gu, " ")}`, indent + text];
  });
}

/** A config in the making, with a comment for each entry. Of two entries for one thing, the first stands. */
export class Draft {
  private readonly tables = new Map<string, Table>();

  has(table: TableName): boolean {
    return [...this.tables.keys()].some((name) => name === table || name.startsWith(`${table}.`));
  }

  sets(table: TableName, key: string): boolean {
    return this.tables.get(table)?.settings.has(key) === true;
  }

  set(table: TableName, key: string, value: Value, comment: string): void {
    this.setLine(table, key, { text: assignment(key, value), comment });
  }

  /** Keeps a setting in sight, but out of force. */
  commentOut(table: TableName, key: string, comment: string): void {
    const { settings } = this.tableNamed(table);
    settings.set(key, { text: `# ${settings.get(key)?.text}`, comment });
  }

  /** Adds to a list of globs, patterns or paths. */
  add(table: TableName, key: string, item: string, comment: string): void {
    const { lists } = this.tableNamed(table);
    const items = lists.get(key) ?? new Map<string, Line>();
    lists.set(key, items);
    if (!items.has(item)) items.set(item, { text: `${quoted(item)},`, comment });
  }

  /** Allows, corrects or forbids. */
  rule(table: TableName, kind: "word" | "identifier", text: string, ruling: Value, comment: string): void {
    this.setLine(`${table}.extend-${kind}s`, text, { text: assignment(text, ruling), comment });
  }

  /** A path that is not given is shown as one to fill in. */
  toToml(baseline?: string): string {
    const rank = (name: string): number => TABLE_ORDER.findIndex((first) => name.startsWith(first));
    const names = [...this.tables.keys()].sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
    const head = [
      "# The config of typos. `typos --dump-config -` shows all that can be set.",
      "",
      "# Findings in this file are known, and hidden. `typos --update-baseline` writes it.",
      baseline === undefined ? `# ${assignment("baseline", USUAL_BASELINE)}` : assignment("baseline", baseline),
    ];
    const examples = EXAMPLES.filter(([name]) => !this.tables.has(name)).flatMap(([name, ...lines]) => [
      "",
      ...[`[${name}]`, ...lines].map((line) => `# ${line}`),
    ]);
    return `${[...head, ...names.flatMap((name) => this.linesOf(name)), ...examples].join("\n")}\n`;
  }

  private linesOf(name: string): string[] {
    const { settings, lists } = this.tableNamed(name);
    const listLines = [...lists].flatMap(([key, items]) => [`${key} = [`, ...commented(items.values(), "  "), "]"]);
    return ["", `[${name}]`, ...commented(settings.values()), ...listLines];
  }

  private setLine(table: string, key: string, line: Line): void {
    const { settings } = this.tableNamed(table);
    if (!settings.has(key)) settings.set(key, line);
  }

  private tableNamed(name: string): Table {
    const table = this.tables.get(name) ?? { settings: new Map(), lists: new Map() };
    this.tables.set(name, table);
    return table;
  }
}

export const USUAL_BASELINE = "typos-baseline.txt";

/** Shown, as comments, where the draft has no such table. */
const EXAMPLES: readonly (readonly [string, ...string[]])[] = [
  ["files", 'extend-exclude = ["build/", "*.snap"]  # as in .gitignore'],
  ["default.extend-words", 'ourword = "ourword"  # allowed, in any case'],
];
