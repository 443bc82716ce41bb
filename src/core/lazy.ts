/** Makes the value on first use, so that a run without hits builds no table. */
export function lazy<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

/** A set of the words in `list`, which white space separates. */
export const wordSet = (list: string): (() => ReadonlySet<string>) => lazy(() => new Set(list.trim().split(/\s+/)));
