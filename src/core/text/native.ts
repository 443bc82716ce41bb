// Node's own loops over bytes, which are several times as fast as cold JavaScript. A browser gets the standard ones.

/** These methods of `Buffer` work on any `Uint8Array`. */
interface BufferMethods {
  indexOf(byte: number): number;
  utf8Slice(start: number, end: number): string;
  latin1Slice(start: number, end: number): string;
  utf8Write(text: string, offset: number, length: number): number;
}

const NodeBuffer = (globalThis as { Buffer?: typeof Buffer }).Buffer;
/** Node does not document the last three, so they are not taken for granted. */
const node: BufferMethods | undefined = NodeBuffer?.prototype.utf8Slice ? NodeBuffer.prototype : undefined;

const decoder = node ? undefined : new TextDecoder("utf-8", { ignoreBOM: true });

/** With U+FFFD for what is not valid. The offsets lie within the bytes. */
export function utf8Text(bytes: Uint8Array, start: number, end: number): string {
  return node ? node.utf8Slice.call(bytes, start, end) : (decoder?.decode(bytes.subarray(start, end)) ?? "");
}

/** One character for each byte. Only ASCII keeps its meaning. */
export function latin1Text(bytes: Uint8Array, start: number, end: number): string {
  return node ? node.latin1Slice.call(bytes, start, end) : new TextDecoder("latin1").decode(bytes.subarray(start, end));
}

/** Writes as much as fits, and gives the count of bytes. */
export function writeUtf8(text: string, target: Uint8Array): number {
  return node
    ? node.utf8Write.call(target, text, 0, target.length)
    : new TextEncoder().encodeInto(text, target).written;
}

export function indexOfByte(bytes: Uint8Array, byte: number): number {
  return node ? node.indexOf.call(bytes, byte) : bytes.indexOf(byte);
}

export function bytesOfBase64(text: string): Uint8Array<ArrayBuffer> {
  return NodeBuffer?.from(text, "base64") ?? Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}
