const ESCAPES = { "%0D": "\r", "%0A": "\n", "%3A": ":", "%2C": ",", "%25": "%" };
const unescaped = (text, escapes) => text.replace(escapes, (found) => ESCAPES[found]);

/** The commands that a GitHub runner would obey in a step's output, those in the old `##[name]` form too. */
export function workflowCommands(output) {
  const commands = [];
  let stopToken = "";
  for (const line of output.split(/\r\n|\r|\n/)) {
    const [, name, pairs, data] =
      /^\s*::([^ :]+) ?(.*?)::(.*)$/s.exec(line) ?? /##\[([^ \]]+)(.*?)\](.*)/s.exec(line) ?? [];
    if (name === undefined) continue;
    if (stopToken) {
      if (name === stopToken) stopToken = "";
    } else if (name === "stop-commands") {
      stopToken = data;
    } else {
      const properties = pairs
        .split(",")
        .filter(Boolean)
        .map((pair) => [pair.split("=")[0], unescaped(pair.slice(pair.indexOf("=") + 1), /%(?:0D|0A|3A|2C|25)/g)]);
      commands.push({ name, ...Object.fromEntries(properties), message: unescaped(data, /%(?:0D|0A|25)/g) });
    }
  }
  if (stopToken) throw new Error("Commands were stopped and never resumed.");
  return commands;
}
