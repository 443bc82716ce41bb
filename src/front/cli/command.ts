// What `dist/command.js` holds. Workers run the same bundle as the main thread, and so share its code cache.
export { serveBatches } from "../../stages/run/worker.js";
export { useDictionary } from "../../system/built-in-dictionary.js";
export { main } from "./main.js";
