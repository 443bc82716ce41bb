import type { Tree, TreeCursor } from "@vscode/tree-sitter-wasm";
import type { Grammar } from "./grammars.js";
import type { Part } from "./part.js";

/** A node on the way from the root to the cursor, with what it hands down to its children. */
interface Step {
  readonly type: string;
  /** How it hangs from its parent: see `Grammar`. */
  readonly edge: string;
  readonly start: number;
  readonly end: number;
  readonly part: Part;
}

/** The text of a string, which a syntax error can part from its quotes. */
const STRING_PIECE = /string_(?:literal_)?(?:content|fragment)$/;

/** Tells the part at rising indexes. The cursor only moves forward, so a whole file takes linear time. */
class PartFinder {
  private readonly path: Step[] = [];
  private step: Step;
  private readonly directives: ReadonlySet<number> | undefined;

  constructor(
    private readonly cursor: TreeCursor,
    private readonly text: string,
    private readonly grammar: Grammar,
  ) {
    this.directives = grammar.directivesIn?.(cursor.currentNode);
    this.step = { type: cursor.nodeType, edge: "", start: 0, end: text.length, part: "identifier" };
  }

  partAt(index: number): Part | undefined {
    const { cursor, path } = this;
    for (let parent = path.at(-1); parent && parent.end <= index; parent = path.at(-1)) {
      cursor.gotoParent();
      this.step = parent;
      path.pop();
    }
    for (;;) {
      const parent = path.at(-1);
      if (parent && this.step.end <= index) {
        while (cursor.gotoNextSibling() && cursor.endIndex <= index);
        this.step = this.stepAtCursor(parent);
      }
      // Some tokens have no node, and show as a gap between the children.
      if (parent && (index < this.step.start || index >= this.step.end)) return partOfText(parent);
      if (this.step.part === "comment" || !cursor.gotoFirstChild()) return partOfText(this.step);
      path.push(this.step);
      this.step = this.stepAtCursor(this.step);
    }
  }

  private stepAtCursor(parent: Step): Step {
    const { nodeType: type, currentFieldName: field, startIndex: start, endIndex: end } = this.cursor;
    const edge = field ? `${parent.type}.${field}` : parent.type;
    return { type, edge, start, end, part: this.partOfNode(type, edge, start, parent) };
  }

  private partOfNode(type: string, edge: string, start: number, parent: Step): Part {
    const { grammar, cursor } = this;
    if (grammar.comments.has(type)) return this.directives?.has(start) ? "identifier" : "comment";
    if (parent.part === "string" || parent.part === "docstring") {
      return grammar.interpolations.has(type) ? "identifier" : parent.part;
    }
    // A keyword such as `string` has the type that its text spells.
    if (grammar.strings.has(type) && cursor.nodeIsNamed) {
      return grammar.docstrings.has(edge) && start === parent.start && cursor.endIndex === parent.end
        ? "docstring"
        : "string";
    }
    if (parent.type === "ERROR" && !grammar.tellsOnlyNames && STRING_PIECE.test(type)) return "string";
    // Where the parser lost its way, any name may be a definition.
    if (parent.type === "ERROR") return cursor.currentNode.childCount === 0 ? "definition" : "identifier";
    return this.declares(type, edge, start, parent) ? "definition" : "identifier";
  }

  private declares(type: string, edge: string, start: number, parent: Step): boolean {
    const { declarations, patterns, ownMember, bodyless } = this.grammar;
    if (bodyless.has(type)) return this.cursor.currentNode.childForFieldName("body") !== null;
    if (declarations.has(edge) || (parent.part === "definition" && patterns.has(edge))) return true;
    return `${parent.edge} ${edge}` === ownMember?.edges && ownMember.owner.test(this.text.slice(parent.start, start));
  }
}

function partOfText({ type, part }: Step): Part | undefined {
  return type === "ERROR" && part !== "string" ? undefined : part;
}

/** The part of source code at each of the rising UTF-16 indexes, or undefined in text that the parser passed over. */
export function codeParts(
  tree: Tree,
  text: string,
  grammar: Grammar,
  indexes: readonly number[],
): (Part | undefined)[] {
  const cursor = tree.walk();
  try {
    const finder = new PartFinder(cursor, text, grammar);
    return indexes.map((index) => finder.partAt(index));
  } finally {
    cursor.delete();
  }
}
