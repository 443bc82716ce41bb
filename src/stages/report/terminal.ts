import { eastAsianWidth } from "get-east-asian-width";

export type Style = "error" | "warning" | "frame" | "bold" | "dim" | "token" | "other token";
export type Painter = (style: Style, text: string) => string;

const CODES: Readonly<Record<Style, string>> = {
  error: "\x1b[1m\x1b[91m",
  warning: "\x1b[1m\x1b[33m",
  frame: "\x1b[1m\x1b[94m",
  bold: "\x1b[1m",
  dim: "\x1b[2m",
  token: "\x1b[36m",
  "other token": "\x1b[1m\x1b[36m",
};

export const inColor: Painter = (style, text) => `${CODES[style]}${text}\x1b[0m`;
export const plain: Painter = (_style, text) => text;

function picture(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 0x20) return String.fromCharCode(0x2400 + code);
  return code === 0x7f ? "\u2421" : "\ufffd";
}

const BEYOND_PLAIN_ASCII = /[^ -~]/;

/** Text from a file or its name, with whatever could steer a terminal, or reorder what it shows, made visible. */
export function printable(text: string): string {
  if (!BEYOND_PLAIN_ASCII.test(text)) return text;
  return text.replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, picture);
}

/** As `printable`, for a text that keeps its tabs and line ends. */
export function printableLines(text: string): string {
  return text.replace(/[^\t\n]+/g, (part, at: number) =>
    part.endsWith("\r") && text[at + part.length] === "\n" ? `${printable(part.slice(0, -1))}\r` : printable(part),
  );
}

export function displayWidth(text: string): number {
  if (!BEYOND_PLAIN_ASCII.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}
