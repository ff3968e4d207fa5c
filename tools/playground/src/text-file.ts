import { decodeText } from '@lvalue/core/decoding';
import { LARGEST_FILE_BYTES } from './limits.js';

/** Reads the encodings that spreadsheets write. Throws, with a message for the user, if the file will not do. */
export async function readTextFile(file: File): Promise<string> {
  if (file.size > LARGEST_FILE_BYTES) {
    throw new Error(
      `${file.name} is over ${LARGEST_FILE_BYTES / 1e6} MB. The commands take files of any size.`,
    );
  }
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  if (text.includes('\0')) throw new Error(`${file.name} is not a text file.`);
  return text;
}
