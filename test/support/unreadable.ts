import fs from "node:fs";

/** Makes a path that cannot be checked, even by root: a link to itself. It must be named, and needs POSIX links. */
export function makeUnreadable(box, name) {
  fs.symlinkSync(name, box.path(name));
}
