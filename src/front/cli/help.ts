import { FLAG_GROUPS, type Flag } from "./flags.js";

function usageOf(name: string, { short, value }: Flag): string {
  return `  ${short ? `-${short},` : "   "} --${name}${value ? ` <${value}>` : ""}`;
}

export function helpText(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([title, flags]) => {
    const width = Math.max(...Object.entries(flags).map(([name, flag]) => usageOf(name, flag).length));
    const lines = Object.entries(flags).map(([name, flag]) => {
      const choices = flag.choices ? ` [possible values: ${flag.choices.join(", ")}]` : "";
      return `${usageOf(name, flag).padEnd(width)}  ${flag.help}${choices}\n`;
    });
    return `\n${title}:\n${lines.join("")}`;
  });
  return `Find known misspellings in source code

Usage: typos [OPTIONS] [PATH]...

Arguments:
  [PATH]...  Files, folders or globs to check (\`-\` for stdin) [default: .]
${groups.join("")}`;
}
