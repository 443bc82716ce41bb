import type { Spot } from "../../core/place/spot.js";
import type { Syntax } from "../../core/place/syntaxes.js";
import type { Part } from "./part.js";

function partOfCode({ region, place, quote, isSample }: Spot): Part {
  if (region === "comment") return quote === "" || isSample ? "comment" : "docstring";
  // Text without quotes is JSX's or a value in data; a path is a header's name.
  return region === "string" || place === "path" || (region === "text" && place !== "key") ? "string" : "identifier";
}

function partOfDocument(spot: Spot, file: Syntax): Part {
  const { region, place, isSample, syntax } = spot;
  if (isSample) return "code";
  if (region === "comment") return "markup comment";
  // Text of an unknown syntax may be a comment whose marker we do not know.
  if (region === "text" && syntax === file) return file.kind === "mixed" ? "markup comment" : "prose";
  const isScript = syntax.kind === "source" && syntax.name !== "template";
  return isScript || file.kind === "mixed" || (place === "message" && file.name === "html") ? partOfCode(spot) : "code";
}

/** The part that a word's place stands for, in a file of this syntax. It cannot tell a definition from a use. */
export function partOfSpot(spot: Spot, file: Syntax): Part {
  return file.kind === "source" || file.kind === "data" ? partOfCode(spot) : partOfDocument(spot, file);
}
