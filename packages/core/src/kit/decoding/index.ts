export { decodeText } from '../../base/encodings.js';
export { Decoder, type DecoderOptions } from './decoder.js';
export { crc32, Gunzip, type Inflate } from './gzip.js';
export { decodeWithRawBytes, encodeWithRawBytes, endOfWholeCharacters, holdsRawBytes } from './utf8.js';
