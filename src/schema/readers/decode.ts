function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  // Streaming turns off a shortcut in some releases of Node, which reads Windows-1252 as Latin-1.
  return encoding === "utf-8"
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Our files start with an ASCII character, so UTF-16 shows itself even with no mark. */
function decodeAny(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return decodeAs("utf-16le", bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return decodeAs("utf-16be", bytes);
  try {
    return decodeAs("utf-8", bytes);
  } catch (error) {
    if (first === 0xef && second === 0xbb) throw error;
  }
  // A declaration often says utf-8 or utf-16 whatever the editor did, so only a code page in it is believed.
  const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(
    String.fromCharCode(...bytes.subarray(0, 200)),
  );
  return decodeAs(declared?.[1] ?? "windows-1252", bytes);
}

/** A user's file as text with LF line ends, however it was saved. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeAny(bytes);
  if (text.includes("\0")) throw new Error("it is not text in UTF-8, UTF-16 or Windows-1252");
  // Joined files can hold a second mark, and DOS tools end a file with Ctrl+Z.
  const tail = text.trimEnd().search(/\p{Cc}$/u);
  return text
    .slice(0, tail < 0 ? undefined : tail)
    .replace(/^\ufeff+/, "")
    .replace(/\r+\n|\r/g, "\n");
}
