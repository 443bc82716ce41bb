import { github } from "./github.js";
import { gitlab } from "./gitlab.js";
import { json } from "./json.js";
import { junit } from "./junit.js";
import type { Format } from "./reporter.js";
import { sarif } from "./sarif.js";
import { brief, long } from "./text.js";

const silent: Format = { showsExcused: true, create: () => ({ findings() {} }) };

export const FORMATS = { silent, brief, long, json, sarif, github, gitlab, junit } as const satisfies Record<
  string,
  Format
>;
export type FormatName = keyof typeof FORMATS;
