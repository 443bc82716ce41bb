import { allFlags, type Flag, type SHELLS } from "./flags.js";

export type Shell = (typeof SHELLS)[number];

function spellings(name: string, { short }: Flag): string[] {
  return short ? [`-${short}`, `--${name}`] : [`--${name}`];
}

function takesFile({ value }: Flag): boolean {
  return value === "FILE" || value === "PATH";
}

/** The help, without the characters that one shell or another would read as syntax. */
function summaryOf({ help }: Flag): string {
  return help.replace(/ [[(].*/, "").replace(/['`:]/g, "");
}

function bash(): string {
  const cases = allFlags()
    .filter(([, flag]) => flag.value && !takesFile(flag))
    .map(([name, flag]) => {
      const reply = flag.choices
        ? `COMPREPLY=($(compgen -W '${flag.choices.join(" ")}' -- "$current"))`
        : "COMPREPLY=()";
      return `    ${spellings(name, flag).join("|")}) ${reply}; return ;;`;
    });
  return `_typos() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]}
  if [[ $current == = ]]; then current=
  elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}
  fi
  case $previous in
${cases.join("\n")}
  esac
  COMPREPLY=()
  if [[ $current == -* ]]; then
    COMPREPLY=($(compgen -W '${allFlags()
      .flatMap(([name, flag]) => spellings(name, flag))
      .join(" ")}' -- "$current"))
  fi
}
complete -o default -F _typos typos
`;
}

function zsh(): string {
  const specs = allFlags().flatMap(([name, flag]) => {
    const action = flag.choices ? `(${flag.choices.join(" ")})` : takesFile(flag) ? "_files" : " ";
    return spellings(name, flag).map((spelling) => {
      const joiner = spelling.startsWith("--") ? "=" : "+";
      const rest = flag.value ? `${joiner}[${summaryOf(flag)}]:${flag.value}:${action}` : `[${summaryOf(flag)}]`;
      return `    '${flag.repeats ? "*" : ""}${spelling}${rest}' \\`;
    });
  });
  return `#compdef typos
_typos() {
  _arguments -s -S \\
${specs.join("\n")}
    '*:path:_files'
}
if [[ $funcstack[1] == _typos ]]; then _typos "$@"; else compdef _typos typos; fi
`;
}

function fish(): string {
  const lines = allFlags().map(([name, flag]) => {
    const value = takesFile(flag) ? " -r" : ` -x${flag.choices ? ` -a '${flag.choices.join(" ")}'` : ""}`;
    return `complete -c typos${flag.short ? ` -s ${flag.short}` : ""} -l ${name}${flag.value ? value : ""} -d '${summaryOf(flag)}'\n`;
  });
  return lines.join("");
}

function powershell(): string {
  const quoted = (words: readonly string[]): string => `@(${words.map((word) => `'${word}'`).join(", ")})`;
  const cases = allFlags().flatMap(([name, { choices }]) =>
    choices ? [`    '--${name}' { ${quoted(choices)} }`] : [],
  );
  return `Register-ArgumentCompleter -Native -CommandName typos -ScriptBlock {
  param($wordToComplete, $commandAst, $cursorPosition)
  $previous = $commandAst.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursorPosition } | Select-Object -Last 1
  $candidates = switch ("$previous") {
${cases.join("\n")}
    default { if ($wordToComplete -like '-*') { ${quoted(allFlags().map(([name]) => `--${name}`))} } }
  }
  $candidates | Where-Object { $_ -and $_ -like "$wordToComplete*" } | ForEach-Object {
    [System.Management.Automation.CompletionResult]::new($_, $_, 'ParameterValue', $_)
  }
}
`;
}

export function completionScript(shell: Shell): string {
  return { bash, zsh, fish, powershell }[shell]();
}
