import { DocumentError } from './extraction';

export interface DecodedText {
  /** Lines end in `\n`. */
  text: string;
  /** Set when the encoding had to be guessed and fits badly. */
  note: string | null;
}

// Each legacy encoding, with the letters that one language written in it really uses.
// The first of equals wins, so the commonest come first.
const LATIN: [string, string][] = [
  ['windows-1252', 'äöüßé'],
  ['windows-1252', 'àâçéèêëîïôùûüœ'],
  ['windows-1252', 'áéíóúñü¿¡ãõçâêôà'],
  ['windows-1252', 'åäöæøéü'],
  ['windows-1252', 'àèéìòù'],
  ['windows-1252', 'áðéíóúýþæö'],
  ['windows-1250', 'áčďéěíňóřšťúůýžľôä'],
  ['windows-1250', 'ąćęłńóśźż'],
  ['windows-1250', 'áéíóöőúüű'],
  ['windows-1250', 'ăâîşţ'],
  ['windows-1254', 'çğıöşüİâ'],
  ['iso-8859-2', 'ąćęłńóśźż'],
  ['iso-8859-2', 'áčďéěíňóřšťúůýž'],
  ['windows-1257', 'ąčęėįšųūžāēīģķļņ'],
  ['iso-8859-15', 'äöüßàâçéèêëîïôùûœ'],
  ['macintosh', 'äöüßàâçéèêëîïôùûáíóúñãõåæø'],
];
const OTHER_SCRIPTS: [string, RegExp][] = [
  ['windows-1251', /[оеаинтсрвлкмдпуія]/gi],
  ['windows-1253', /[αοιετσνηυρπκμλάέίό]/gi],
  ['windows-1255', /[יוהלארתבמשנ]/g],
  ['windows-1256', /[اليمونرتبةعد]/g],
];
// Any pair of bytes makes some ideograph, so only kana and the words of banking count.
const DOUBLE_BYTE: [string, RegExp][] = [
  ['shift_jis', /[ぁ-ヶー日付金額残高取引内容摘要入出支払利用年月円振込預店名]/g],
  ['gb18030', /[日期交易金额余摘要收入支出账户时间币种人民付款银行的商品类型备注]/g],
  ['big5', /[日期交易金額餘摘要收入支出帳戶時間幣存提款銀行的備註說明]/g],
  ['euc-kr', /[거래일자시금액잔입출내용적요은행이의는카드결제]/g],
];
// Failing those, the bytes of the commonest Korean and Chinese characters fall in narrow ranges.
const COMMON_PAIRS: [string, RegExp][] = [
  ['euc-kr', /[°-È][¡-þ]/g],
  ['gb18030', /[°-×][¡-þ]/g],
];
const SYMBOLS = '€£¥§°ºª«»–—‘’“”„•…®©™´·\u00a0';

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function guessLegacy(bytes: Uint8Array): { encoding: string; fit: number } {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 1);
  const sample = bytes.subarray(start, start + 65_536);
  const read = (encoding: string): string => new TextDecoder(encoding).decode(sample);
  const western = read('windows-1252');
  const high = count(western, /\P{ASCII}/gu);
  // Latin text has accents here and there; other scripts have whole words of high bytes.
  const inRuns = (western.match(/\P{ASCII}{3,}/gu) ?? []).join('').length / high;
  const fits = [
    ...LATIN.map(([encoding, letters]) => {
      const usual = new RegExp(`[${letters}${letters.replace(/[ßı]/g, '').toUpperCase()}${SYMBOLS}]`, 'g');
      return { encoding, fit: (count(read(encoding), usual) / high) * (inRuns > 0.5 ? 0.3 : 1) };
    }),
    ...OTHER_SCRIPTS.map(([encoding, usual]) => {
      const words = (read(encoding).match(/\P{ASCII}{2,}/gu) ?? []).join('');
      return { encoding, fit: (count(words, usual) / high) * inRuns };
    }),
    ...COMMON_PAIRS.map(([encoding, pair]) => ({
      encoding,
      fit: high >= 8 && count(western, pair) * 2 === high ? 0.69 : 0,
    })),
    ...DOUBLE_BYTE.map(([encoding, usual]) => {
      const text = read(encoding);
      // One character, however often a name repeats it, can match by chance.
      const valid = count(text.slice(0, -1), /\ufffd/g) === 0 && new Set(text.match(usual)).size > 1;
      return { encoding, fit: valid ? 0.7 + (2 * count(text, usual)) / high : 0 };
    }),
  ];
  return fits.reduce((best, next) => (next.fit > best.fit ? next : best));
}

function utf16Order(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < head.length / 5 || Math.min(even, odd) > head.length / 20) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeBytes(bytes: Uint8Array): DecodedText {
  const wide = utf16Order(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), note: null };
  const utf8 = new TextDecoder().decode(bytes);
  if (!utf8.includes('\ufffd')) return { text: utf8, note: null };
  // A declared encoding is not asked: banks get it wrong more often than the letters mislead.
  const head = utf8.slice(utf8.indexOf('\ufffd')).slice(0, 65_536) + utf8.slice(0, 65_536);
  const broken = count(head, /\ufffd/g);
  const garbled = 'Some letters in this file may have been decoded wrongly, so names may be misspelt.';
  if (count(head, /\P{ASCII}/gu) > 3 * broken) return { text: utf8, note: garbled };
  const { encoding, fit } = guessLegacy(bytes);
  const body = bytes[0] === 0xef && bytes[1] === 0xbb ? bytes.subarray(3) : bytes;
  return { text: new TextDecoder(encoding).decode(body), note: fit < 0.75 ? garbled : null };
}

export function decodeText(bytes: Uint8Array): DecodedText {
  const { text, note } = decodeBytes(bytes);
  const head = text.slice(0, 4000).replace(/\0+$/, '');
  if (count(head, /[^\P{Cc}\t\n\r\f]/gu) > 3 + head.length / 50) {
    throw new DocumentError(
      'unsupported',
      'NeoCash cannot read this kind of file. It reads PDF, DOCX, spreadsheets, text, bank exports, images and ZIP.',
    );
  }
  return { text: text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\t\n]|\ufeff/gu, ''), note };
}
