import { json } from "./json.js";
import type { Format } from "./reporter.js";
import { brief, long } from "./text.js";

const silent: Format = { showsExcused: true, create: () => ({ findings() {} }) };

export const FORMATS = { silent, brief, long, json } as const satisfies Record<string, Format>;
export type FormatName = keyof typeof FORMATS;
