import { excuses, reports } from "./excuse.js";

excuses(
  "abbreviation",
  [
    "int «fo→of,for», nd = ba + ser;",
    "x = «ba→by,be» + ser;",
    "start_«ba→by,be»_session();",
    "/* the «BA→by,be» of the peer */",
    "/* stop the «ba→by,be» session here */",
    "// The «ser→set» object is passed to it.",
    "/* check if «nd→and» is expanded */",
    "assert «ot→to,of,or,not» is not None",
    "for «fo→of,for» in files:",
    "with open(path) as «fo→of,for»:",
    "ahd_set_modes(«ahd→had,and», i, i);",
    "# see /dev/«hda→had» for the disk",
    "/* copy src to a string of size «siz→size» at most */\nint copy(char *src, size_t siz)",
    ["sound/hda/bus.c", "/* all of our «hda→had» codecs are off */"],
    "// we gave up in «iformat→format» on an error",
    "// relative paths for «loadb→load» are resolved here",
    "Licensed under CC BY-«ND→and» 4.0",
  ],
  "abbreviation",
);

reports(
  [
    "int fo;\n/* Returns the size «fo→of,for» the buffer that was read. */",
    "int fo;\n// returns the number «fo→of,for» items",
    "// «doesnt→doesn't» work",
    "// then close «eeach→each» of the files",
    "// it ends the «ttotal→total» for a run",
    "// hidden «whenh→when» the source is audio",
    "// we drop the «mutexe→mutex» after that",
    "// we stop the «clockk→clock» after that",
    "// we are «buildi→build,building» the list",
    "// we drop the «channelx→channel» after that",
    "// It wrote broken SQL for «tge→the» `sqlsrv` driver.",
    "// It returns the result «fo→of,for» read_all() here.",
    "it('handles dates with «aliasses→aliases» correctly', run);",
    "/* connect() fails on Windows «wih→with» WSAEADDRNOTAVAIL */",
    "// We need «ot→to,of,or,not» run it.",
    'puts("Read the header «nd→and» the body");',
    "# It «wil→will,well» be closed on exit.",
    "// This can «ba→by,be» used twice.",
    " * no locks are needed «fo→of,for»\n * the list",
    "// «Ths→the,this» function is slow.",
    "// Get the «siz→size» of the buffer.",
    ["a.md", "A list «fo→of,for» items."],
  ],
  "abbreviation",
);

reports(["«teh→the»_value = 1", "int «teh→the»;"]);
