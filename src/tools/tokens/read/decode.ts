import { fail } from '../../../core/base/errors';

/** Both formats start with an ASCII character, so UTF-16 shows even without its mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** `file:line:column`, which editors and terminals turn into a link. */
export function locate(file: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `${file}:${lines.length}:${lines.at(-1)!.length + 1}`;
}

/** A file's text, without its byte-order mark. */
export function decode(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const place = locate(file, lossy, lossy.indexOf('\ufffd'));
    return fail(`${place}: this character is not UTF-8 or UTF-16. Save the file as UTF-8.`);
  }
  if (text.includes('\0')) fail(`${file} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  return text.replace(/^\ufeff+/, '');
}

/** Undoes percent-encoding, unless the text only happens to hold a percent sign. */
export function unescapeUri(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
