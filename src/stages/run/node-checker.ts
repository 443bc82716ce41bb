import { Checker } from "../../core/check/checker.js";
import { setRegexEngineStarter } from "../../core/check/pattern.js";
import { builtInDictionary } from "../../system/built-in-dictionary.js";
import { startRegexEngine } from "../../system/regex-engine.js";
import { ProjectReader } from "../project-facts/project-reader.js";

/** The core with what Node gives it. Each thread makes its own. */
export function checkerOnNode(): Checker {
  setRegexEngineStarter(startRegexEngine);
  return new Checker(builtInDictionary(), { project: new ProjectReader() });
}
