// What `dist/command.js` holds. Workers run the same bundle as the main thread, and so share its code cache.
export { serveBatches } from "../../stages/run/worker.js";
export { useReadAhead } from "../../system/assets.js";
export { main } from "./main.js";
