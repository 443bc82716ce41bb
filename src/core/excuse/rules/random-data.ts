// typos:disable-file
import { lazy } from "../../lazy.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { holdsAny, isDigit, isLetter, isLower, isUpper, previousLine, tail } from "../shape.js";

/** How far a token is followed on either side: enough to judge it, and a bound on the work. */
const REACH = 48;
/** Chance makes a dictionary word of this length about once in 100 MB of base64. */
const LONGEST_CHANCE_WORD = 8;

/** The letters of hex, base32, base58 and both base64 alphabets. */
function isTokenCharacter(code: number): boolean {
  return isLetter(code) || isDigit(code) || code === 43 || code === 45 || code === 47 || code === 95;
}

function tokenAround({ before, word, after }: Hit): string {
  let start = before.length;
  while (start > before.length - REACH && isTokenCharacter(before.charCodeAt(start - 1))) start--;
  let end = 0;
  while (end < REACH && isTokenCharacter(after.charCodeAt(end))) end++;
  return before.slice(start) + word + after.slice(0, end);
}

/** For each letter, those that seldom follow it in English: half of all pairs, so random letters soon show one. */
const oddFollowers = lazy(() =>
  `aehjoqz cdfghkmnpqvwxz bdfgjmnpqvwxz bcfhjkmnpqtwxz hjkz bcdghjkmnpqvwxz bcdfjkpqvwxz bcdfghjklnpqvwxz hijquwy
  bcdfghijklmnpqrtvwxyz bcdfghjklmopqrtvwxyz bcghjkmnqrwxz cdfghjkqrtvwxz bhjqrwxz hjqz bcfgjkmnqvwxz
  abcdefghijkmnopqrstvwxyz hjqxz bdfgjqrvxz bdgjknqvxz hjkoquvwxyz bcdfghjklmnpqrstuvwxyz bcdfgjklmpqtuvwxyz
  bdfghjklmnoqrsuvwxyz acdfghijkqruvwxyz bcdfghjklmnpqrstuvwxyz`
    .replaceAll("\n ", "")
    .split(" "),
);
const VOWELS = [..."aeiouy"];

/** Where the piece ends that starts at `start`: digits, capitals, or small letters with the capital before them. */
function pieceEnd(token: string, start: number): number {
  const first = token.charCodeAt(start);
  const isInPiece = isDigit(first)
    ? isDigit
    : isLower(first) || isLower(token.charCodeAt(start + 1))
      ? isLower
      : isUpper;
  let end = start + 1;
  while (isInPiece(token.charCodeAt(end)) && !(isInPiece === isUpper && isLower(token.charCodeAt(end + 1)))) end++;
  return end;
}

interface Texture {
  /** Letters and digits. */
  readonly length: number;
  /** Changes of case, or between letter and digit, with no separator between. */
  readonly seams: number;
  readonly oddPairs: number;
  /** Letters in pieces that could be words. */
  readonly speakable: number;
}

function textureOf(token: string): Texture {
  const texture = { length: 0, seams: 0, oddPairs: 0, speakable: 0 };
  for (let start = 0, previousEnd = -1; start < token.length; start++) {
    const first = token.charCodeAt(start);
    if (!isLetter(first) && !isDigit(first)) continue;
    if (start === previousEnd) texture.seams++;
    previousEnd = pieceEnd(token, start);
    const piece = token.slice(start, previousEnd).toLowerCase();
    start = previousEnd - 1;
    texture.length += piece.length;
    let oddPairs = 0;
    for (let at = 1; at < piece.length; at++)
      if (oddFollowers()[piece.charCodeAt(at - 1) - 97]?.includes(piece.charAt(at))) oddPairs++;
    texture.oddPairs += oddPairs;
    if (oddPairs === 0 && piece.length >= 3 && holdsAny(piece, VOWELS)) texture.speakable += piece.length;
  }
  return texture;
}

/** Names have fewer surprises than these shares of their characters, and are more speakable. */
const RANDOM_TEXTURES = [
  // Encoded binary data has long runs of `A`, which have few seams.
  { shortest: 40, surprises: 0.2, speakable: 0.2 },
  { shortest: 16, surprises: 0.5, speakable: 0.5 },
  { shortest: 0, surprises: 0.6, speakable: 0.5 },
  { shortest: 0, surprises: 0.4, speakable: 0.3 },
] as const;

/** The longer the word, the less likely that chance made it, and the more evidence it takes. */
const fewestSurprises = (word: string): number => Math.max(3, 2 * word.length - 5);

/** A surprise is a seam or an odd pair. The word itself is no evidence. */
function looksRandom(token: string, word: string): boolean {
  const { length, seams, oddPairs, speakable } = textureOf(token);
  if (seams < 2) return false;
  const own = textureOf(word);
  const surprises = seams + oddPairs - own.oddPairs;
  if (surprises < fewestSurprises(word)) return false;
  const rest = length - word.length;
  return RANDOM_TEXTURES.some(
    (limit) =>
      length >= limit.shortest &&
      surprises >= rest * limit.surprises &&
      speakable - own.speakable < rest * limit.speakable,
  );
}

const HEX_WITH_DIGIT = /^(?=.*\d)(?:[\da-f]{5,}|[\dA-F]{5,})$/;
/** Groups of two or four digits, with a colon beside the word or a group on each side. NUL stands for the word. */
const AMONG_HEX_GROUPS =
  /\b[\da-f]{2,8}:\0|\0:[\da-f]{2,8}\b|\b[\da-f]{2,8}[. -]\0[. -][\da-f]{2,8}\b|(?:\b[\da-f]{4}[<>, ]{1,3}){2}\0/i;

/** A short hash, a colour, or a group of a fingerprint, an IPv6 address or a hex dump. */
function isHexadecimal(hit: Hit): boolean {
  const { word, lowerCase } = hit;
  for (let at = 0; at < lowerCase.length; at++) if (lowerCase.charAt(at) > "f") return false;
  const { identifier, before, after } = hit;
  if (identifier.split("_").some((part) => part.includes(word) && HEX_WITH_DIGIT.test(part))) return true;
  return (identifier.length === 2 || identifier.length === 4) && AMONG_HEX_GROUPS.test(`${tail(before, 20)}\0${after}`);
}

const SHORTEST_FULL_LINE = 40;
const FULL_BASE64_LINE = /^[\s"'#*>]*([\w+/-]{40,})(?:\\r)?(?:\\n)?["',+\\ ]*$/;

/** The last line of wrapped base64 can be too short to judge, but the line above it is not. */
function endsWrappedBase64(hit: Hit): boolean {
  if (hit.after.trimEnd().includes(" ") && !hit.after.includes("=")) return false;
  const line = previousLine(hit).trim();
  const above =
    line.lastIndexOf(" ", SHORTEST_FULL_LINE) < 2 && line.length >= SHORTEST_FULL_LINE
      ? FULL_BASE64_LINE.exec(line)?.[1]
      : undefined;
  return above !== undefined && looksRandom(above.slice(-2 * REACH), "");
}

/** Chance makes no longer word where punctuation is mixed in. */
const LONGEST_WORD_IN_RUN = 5;
/** Base85 draws on all signs alike. Even minified code does with fewer in so short a run. */
const FEWEST_RANDOM_SIGNS = 12;

/** Base85 and generated passwords mix in punctuation, so only white space ends them. */
function isInRandomRun({ before, word, after }: Hit): boolean {
  const run = tail(before.slice(before.lastIndexOf(" ") + 1), REACH) + word + after.slice(0, REACH).split(" ", 1)[0];
  if (run.length < REACH || run.includes("\t")) return false;
  const { length, seams, speakable } = textureOf(run);
  const speakableShare = (speakable - word.length) / length;
  const hasAllSigns = new Set(run.match(/[^\w]/g)).size >= FEWEST_RANDOM_SIGNS;
  return hasAllSigns ? seams >= length * 0.15 && speakableShare < 0.35 : seams >= length * 0.3 && speakableShare < 0.2;
}

/** An id, a key or a piece of base64, in any alphabet. */
function isInRandomToken(hit: Hit): boolean {
  const { word } = hit;
  if (word.length > LONGEST_CHANCE_WORD || hit.isAmongSpaces) return false;
  const token = tokenAround(hit);
  // `F0900_P2_CAR2S2_ALPH_M` is full of digits, but somebody set this word apart.
  const isSetApart = [hit.before.charCodeAt(hit.before.length - 1), hit.after.charCodeAt(0)].every(
    (code) => !isLetter(code) && !isDigit(code),
  );
  const mayBeInToken = !isSetApart || (token !== token.toLowerCase() && token !== token.toUpperCase());
  if (mayBeInToken && token.length >= word.length + 3 && looksRandom(token, word)) return true;
  if (word.length > LONGEST_WORD_IN_RUN) return false;
  const mayEndBase64 = mayBeInToken && (token.length > word.length || hit.after.startsWith("="));
  return isInRandomRun(hit) || (mayEndBase64 && endsWrappedBase64(hit));
}

export const randomData: Rule = {
  name: "random-data",
  reason: "Chance made the word, in a hash, a fingerprint, an id, a key or encoded data.",
  excuses: (hit) => isHexadecimal(hit) || isInRandomToken(hit),
};

export const examples: Examples = {
  excused: {
    listed: [
      "- Faster start (7c1«beed→been»90)",
      'accent = "4«daa→data»72";',
      "fe80:1c2a:«beed→been»:7",
      "3f:0c:«ba→by»:71:9e",
      "clip: qK3«Teh→the»9xZt7w",
      "mxnwfco2zmzsvduag4«nams→names»5fte",
      "THfhgctvarurhER«Oter→other»RNpzx",
      "N+C^JW0P8ZnZ(H«Teh→the»@+TUSC5%B|>*wDfWnENFA{dr8!G97#>-QZM<H9ow2Xk7~pQ",
      "pod-x7«teh→the»3k9q2",
      '"x9Qm+T4kZr7«Wich→which»2LwPq8vN1cYd5Hs0Jg"',
      '"u7Xk-3«Teh→the»9_Qw2Lm8Zp4-Vb6Rt1Ys5Nc0Dg8Hj2Kf7Mx"',
      '"u7Xk-«teh→the»_Qw2Lm8Zp4-Vb6Rt1Ys5Nc0Dg8Hj2Kf7Mx"',
      "AAAAB3NzaC1yc2EAAAADAQABAAABAQ«Thier→their»AAAAAAAgQDx4kQ",
      "MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC7VJTUt9Us8cKj\n«Teh→the»Q\n-----END KEY-----",
      "<00A1> <00B7> <«BEED→been»>",
    ],
  },
  reported: {
    listed: [
      "handler: utf8«Recieve→receive»2",
      "get«Teh→the»Value2()",
      "sha256«Lenght→length»Base64",
      "#define F0900_P2_CAR2S2_8_«WIDHT→width»_M 1",
      "i2c_«teh→the»_rx0",
      "src/main/java/org/example/http2/v1/«Clinet→client»Http2StreamFactoryTest",
      "shouldReturn404When«Teh→the»UserIdIsNotInDb",
      "it has «beed→been» 10 days",
    ],
  },
};
