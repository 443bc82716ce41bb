// The tokens that are no prose and no names. Each rule returns where its token ends, or 0 if none starts at `at`.
import { decode } from "../text/utf8.js";
import {
  ALPHANUMERIC,
  ASCII_IDENTIFIER,
  AT_SIGN,
  BASE64,
  BASE64_URL,
  DIGIT,
  HOST,
  identifierCharacterSize,
  isIn,
  LOWER_HEX,
  MAILBOX,
  NON_ASCII,
  runEnd,
  SCHEME,
  UNDERSCORE,
  UPPER_HEX,
  URL_PATH,
} from "./characters.js";

/** The end of a run of one class. It remembers the last run, so many tokens that start in a long one share a pass. */
class Run {
  private start = 0;
  private end = 0;

  constructor(
    private readonly text: TokenText,
    private readonly classes: number,
  ) {}

  from(at: number): number {
    if (at < this.start || at >= this.end) {
      this.start = at;
      this.end = runEnd(this.text.bytes, at, this.text.bytes.length, this.classes);
    }
    return this.end;
  }
}

/** A text under the rules. It has a `Run` for each place that looks ahead, which keeps them all linear. */
export class TokenText {
  readonly mailbox = new Run(this, MAILBOX);
  readonly password = new Run(this, MAILBOX);
  readonly mailHost = new Run(this, HOST);
  readonly scheme = new Run(this, SCHEME);
  readonly host = new Run(this, HOST);
  readonly port = new Run(this, DIGIT);
  readonly path = new Run(this, URL_PATH);
  readonly base64 = new Run(this, BASE64);
  readonly jwtParts = [new Run(this, BASE64_URL), new Run(this, BASE64_URL), new Run(this, BASE64_URL)] as const;

  constructor(
    readonly bytes: Uint8Array,
    readonly unicode: boolean,
  ) {}

  has(at: number, ascii: string): boolean {
    for (let index = 0; index < ascii.length; index++) {
      if (this.bytes[at + index] !== ascii.charCodeAt(index)) return false;
    }
    return true;
  }

  runEnd(at: number, classes: number): number {
    return runEnd(this.bytes, at, this.bytes.length, classes);
  }

  identifierEnd(start: number): number {
    for (let at = start; ; ) {
      const size = at < this.bytes.length ? identifierCharacterSize(this.bytes, at, this.unicode) : 0;
      if (size === 0) return at;
      at += size;
    }
  }

  /** `end`, unless an identifier goes on there: a token is never the first part of a name. */
  closedAt(end: number): number {
    return end < this.bytes.length && identifierCharacterSize(this.bytes, end, this.unicode) > 0 ? 0 : end;
  }
}

/** Three parts, of which the first two are JSON objects: `{"` is `ey` in base64. */
function jwt(text: TokenText, at: number): number {
  if (!text.has(at, "eyJ")) return 0;
  const [header, payload, signature] = text.jwtParts;
  const headerEnd = header.from(at);
  if (!text.has(headerEnd, ".ey")) return 0;
  const payloadEnd = payload.from(headerEnd + 1);
  return text.has(payloadEnd, ".") ? text.closedAt(signature.from(payloadEnd + 1)) : 0;
}

function uuidIn(text: TokenText, start: number, digits: number): number {
  let at = start;
  for (const length of [8, 4, 4, 4]) {
    if (runEnd(text.bytes, at, at + length, digits) !== at + length || !text.has(at + length, "-")) return 0;
    at += length + 1;
  }
  return runEnd(text.bytes, at, at + 12, digits) === at + 12 ? text.closedAt(at + 12) : 0;
}

function uuid(text: TokenText, at: number): number {
  return text.has(at + 8, "-") ? uuidIn(text, at, LOWER_HEX) || uuidIn(text, at, UPPER_HEX) : 0;
}

/** Where the host starts after `user@` or `user:password@`. */
function afterUser(text: TokenText, at: number): number {
  let end = text.mailbox.from(at);
  if (end === at) return 0;
  if (text.has(end, ":")) end = text.password.from(end + 1);
  return text.has(end, "@") ? end + 1 : 0;
}

function emailAddress(text: TokenText, at: number): number {
  const hostStart = afterUser(text, at);
  if (hostStart === 0) return 0;
  const end = text.mailHost.from(hostStart);
  return end > hostStart ? text.closedAt(end) : 0;
}

/** With a scheme there is no doubt, so the path may be missing, or hold `@` and letters of any script. */
function urlWithScheme(text: TokenText, at: number): number {
  const schemeEnd = text.scheme.from(at);
  if (schemeEnd === at || !text.has(schemeEnd, "://")) return 0;
  const hostStart = afterUser(text, schemeEnd + 3) || schemeEnd + 3;
  let end = text.runEnd(hostStart, HOST | UNDERSCORE);
  if (text.has(end, ":")) end = text.runEnd(end + 1, DIGIT);
  if (!text.has(end, "/") && !text.has(end, "?") && !text.has(end, "#")) return text.identifierEnd(end);
  for (;;) {
    end = text.runEnd(end, URL_PATH | AT_SIGN);
    const lettersEnd = isIn(text.bytes[end], NON_ASCII) ? text.identifierEnd(end) : end;
    if (lettersEnd === end) return end;
    end = lettersEnd;
  }
}

/** `host/path`, which also takes in relative file paths. */
function urlWithoutScheme(text: TokenText, at: number): number {
  const hostStart = afterUser(text, at) || at;
  let end = (hostStart === at ? text.host : text.mailHost).from(hostStart);
  if (end === hostStart) return 0;
  if (text.has(end, ":") && isIn(text.bytes[end + 1], DIGIT)) end = text.port.from(end + 1);
  return text.has(end, "/") ? text.closedAt(text.path.from(end)) : 0;
}

/** `urn:namespace:name`, which is an address as much as a URL is. */
function urn(text: TokenText, at: number): number {
  if (!text.has(at, "urn:")) return 0;
  const namespaceEnd = text.runEnd(at + 4, HOST);
  return namespaceEnd > at + 4 && text.has(namespaceEnd, ":") ? text.closedAt(text.path.from(namespaceEnd)) : 0;
}

function oneCaseHexEnd(text: TokenText, at: number): number {
  return Math.max(text.runEnd(at, LOWER_HEX), text.runEnd(at, UPPER_HEX));
}

/** 32 digits is MD5, the shortest hash in common use; no name is that long in the letters a to f. */
function hash(text: TokenText, at: number): number {
  const end = oneCaseHexEnd(text, at);
  return end - at >= 32 ? text.closedAt(end) : 0;
}

/** Below this length, letters and digits alone are more often a name than data. */
const BARE_BASE64_LENGTH = 90;
const PLAIN_NAME = /^[A-Za-z][a-z]{2,}(?:[A-Z][a-z]{2,})*$/;

/** Whole groups of four, with their padding. A plain name before `=` is an assignment. */
function base64(text: TokenText, at: number): number {
  const dataEnd = text.base64.from(at);
  const length = dataEnd - at;
  const padding = "===".slice(0, -length & 3);
  if (length === 0 || !text.has(dataEnd, padding)) return 0;
  if (length < BARE_BASE64_LENGTH && text.runEnd(at, ALPHANUMERIC) === dataEnd) {
    if (padding === "" || PLAIN_NAME.test(decode(text.bytes, at, dataEnd))) return 0;
  }
  return text.closedAt(dataEnd + padding.length);
}

/** `12`, `1_000`, and ordinals such as `2nd` or Markdown's `_2nd_`. */
function number(text: TokenText, at: number): number {
  const end = text.runEnd(at, DIGIT | UNDERSCORE);
  if (end === at) return 0;
  const isOrdinal = isIn(text.bytes[end - 1], DIGIT) && ["st", "nd", "rd", "th"].some((tail) => text.has(end, tail));
  return text.closedAt(isOrdinal ? text.runEnd(end + 2, UNDERSCORE) : end);
}

/** With any type suffix, as in `0xffULL`. */
function hexLiteral(text: TokenText, at: number): number {
  const isHex =
    (text.has(at, "0x") || text.has(at, "0X")) && isIn(text.bytes[at + 2], LOWER_HEX | UPPER_HEX | UNDERSCORE);
  return isHex ? text.closedAt(text.runEnd(at, ASCII_IDENTIFIER)) : 0;
}

/** From `#rgb` to `#rrggbbaa`. */
function colour(text: TokenText, at: number): number {
  if (!text.has(at, "#")) return 0;
  const digits = oneCaseHexEnd(text, at + 1) - at - 1;
  return digits >= 3 && digits <= 8 ? text.closedAt(at + 1 + digits) : 0;
}

/** Where the token at `at` ends if it is data, an address or a number; else 0. */
export function skippedTokenEnd(text: TokenText, at: number): number {
  return (
    jwt(text, at) ||
    uuid(text, at) ||
    urn(text, at) ||
    urlWithScheme(text, at) ||
    emailAddress(text, at) ||
    urlWithoutScheme(text, at) ||
    hash(text, at) ||
    base64(text, at) ||
    number(text, at) ||
    hexLiteral(text, at) ||
    colour(text, at)
  );
}
