const inConfig = (key: string): string => `use ${key} in typos.toml, which --init writes from codespell's config`;

/** What to use in place of a flag of codespell that we lack. */
export function codespellCounterpart(spelling: string): string | undefined {
  const counterparts: readonly (readonly [string, string])[] = [
    ["-S --skip", "use --exclude GLOB, once for each glob"],
    ["-L --ignore-words-list", inConfig("`extend-words`")],
    ["-I --ignore-words", inConfig("`word-lists`")],
    ["-D --dictionary", inConfig("`correction-lists`")],
    ["--ignore-regex --ignore-multiline-regex", inConfig("`extend-ignore-re`")],
    ["-x --exclude-file", "use --baseline FILE, which --update-baseline writes"],
    ["-H --check-hidden", "use --hidden"],
    ["-f", "file names are checked unless you give --no-check-filenames"],
    ["--builtin", "there is one dictionary; --locale enforces a dialect"],
    ["--uri-ignore-words-list --uri-regex", "URLs and email addresses are never checked"],
    ["-s --count", "use --summary"],
    ["-d --disable-colors", "use --color never"],
    ["--enable-colors", "use --color always"],
    ["--quiet-level", "use -q or -qq"],
    ["--toml", "use --config FILE"],
    ["-A -B -C --after-context --before-context --context", "--format long, the default, shows each typo's line"],
    ["-e --hard-encoding-detection", "encodings are told without a flag"],
    ["--stdin-single-line", "use --format brief"],
  ];
  return counterparts.find(([spellings]) => spellings.split(" ").includes(spelling))?.[1];
}
