// The entry point of a worker thread.
import { loadBundle } from "./code-cache.js";
import type * as Command from "./command.js";

loadBundle<typeof Command>(`${__dirname}/command.js`, "tree", require).exports.serveBatches();
