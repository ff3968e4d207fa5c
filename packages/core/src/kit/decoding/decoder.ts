// From bytes to text, a chunk at a time. The text is the same wherever the chunks are cut.
import { decodeWith, markedEncoding, strictUtf8, type Decoding } from '../../base/encodings.js';
import { LvalueError } from '../../base/error.js';
import { concatenated, NO_BYTES } from '../bytes.js';
import { endOfWholeCharacters } from './utf8.js';

const LONGEST_MARK = 4;
/** After a first byte that is not UTF-8, a character that is must come within this many for the text to be UTF-8. */
const EVIDENCE = 1 << 16;

export interface DecoderOptions {
  /** Without it, a byte-order mark tells. Without that, the text is UTF-8 if it looks so, and else Windows-1252. */
  readonly encoding?: string;
  /** Keep the byte-order mark of UTF-8, and fall back on Latin-1. */
  readonly asIs?: boolean;
}

export class Decoder {
  /** A doubt about the text so far, worded to follow the name of its file. */
  doubt: string | undefined;
  private decoding: Decoding | undefined;
  /** Nothing has named the encoding, and all has been ASCII. */
  private isOpen = false;
  private isFallback = false;
  private hasBegun = false;
  private held = NO_BYTES;

  constructor(private readonly options: DecoderOptions = {}) {}

  /** The text that this chunk completes. With no chunk, what is left at the end. */
  decode(chunk: Uint8Array | undefined): string {
    const bytes = concatenated(this.held, chunk ?? NO_BYTES);
    this.held = NO_BYTES;
    if (!this.decoding && chunk && bytes.length < LONGEST_MARK) return this.hold(bytes);
    const decoding = (this.decoding ??= this.choose(bytes));
    const isUtf8 = decoding.encoding === 'utf-8';
    const text = isUtf8 ? this.fromUtf8(decoding, bytes, !chunk) : this.fromOther(decoding, bytes, !chunk);
    if (this.hasBegun || text === '') return text;
    this.hasBegun = true;
    return this.options.asIs && isUtf8 ? text : text.replace(/^\uFEFF/, '');
  }

  private hold(bytes: Uint8Array): '' {
    this.held = bytes.length === 0 ? NO_BYTES : new Uint8Array(bytes);
    return '';
  }

  private choose(bytes: Uint8Array): Decoding {
    const { encoding } = this.options;
    const marked = markedEncoding(bytes);
    const isEitherOrder = /^utf-?16$/i.test(encoding ?? '') && marked?.startsWith('utf-16');
    const label = isEitherOrder ? marked : (encoding ?? marked);
    this.isOpen = label === undefined;
    return decodingFor(label ?? 'utf-8');
  }

  /** Whole characters are decoded at once, since a decoder that streams is several times slower. */
  private fromUtf8(decoding: Decoding, bytes: Uint8Array, isEnd: boolean): string {
    const whole = bytes.subarray(0, isEnd ? bytes.length : endOfWholeCharacters(bytes));
    const text = decoding.decode(whole);
    if (text.includes('\uFFFD') && strictUtf8(whole) === undefined) {
      const start = this.isOpen ? bytes.findIndex((byte) => byte > 0x7f) : -1;
      if (start >= 0 && !/[^\0-\x7F\uFFFD]/.test(decoding.decode(bytes.subarray(start, start + EVIDENCE))))
        return isEnd || bytes.length >= start + EVIDENCE ? this.fallBack(bytes) : this.hold(bytes);
      this.doubt = 'has bytes that are not UTF-8, which are read as \uFFFD';
      this.isOpen = false;
    }
    this.isOpen &&= text.length === whole.length;
    this.hold(bytes.subarray(whole.length));
    return text;
  }

  private fallBack(bytes: Uint8Array): string {
    this.isFallback = true;
    return this.fromOther((this.decoding = decodingFor('windows-1252')), bytes, false);
  }

  private fromOther(decoding: Decoding, bytes: Uint8Array, isEnd: boolean): string {
    if (this.isFallback && this.options.asIs)
      return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
    const text = decodeWith(decoding, bytes, isEnd);
    if (this.isFallback && /[\x80-\x9F]|[^\0-\x7F]{3}/.test(text))
      this.doubt = 'is not UTF-8, and does not look like Windows-1252, which it is read as';
    return text;
  }
}

function decodingFor(label: string): Decoding {
  try {
    return new TextDecoder(label.replace(/^utf-?16-?/i, 'utf-16').replace(/^latin-1$/i, 'latin1'), {
      ignoreBOM: true,
    });
  } catch (cause) {
    const hint = 'the usual ones are utf-8, utf-16, windows-1252 and shift_jis';
    throw new LvalueError('usage', `unknown encoding '${label}'`, { hint, cause });
  }
}
