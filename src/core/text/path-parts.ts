// The parts of a path that has `/` between them.

export function nameOf(key: string): string {
  return key.slice(key.lastIndexOf("/") + 1);
}

/** With its closing `/`. */
export function folderOf(key: string): string {
  return key.slice(0, key.lastIndexOf("/") + 1);
}
