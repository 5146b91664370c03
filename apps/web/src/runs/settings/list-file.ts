/** A list file's text: UTF-8, or UTF-16 with a BOM. Null for anything else, and for an empty file. */
export function decodeList(bytes: Uint8Array): string | null {
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  return text.trim() === '' || /[\0\uFFFD]/.test(text) ? null : text;
}
