import { decode } from "./decode.js";

/**
 * The legacy encodings of other scripts, each with the characters that are commonest in its
 * tables. A file may show only a few words of a header, too few for a statistical detector.
 */
const USUAL_CHARACTERS: readonly (readonly [encoding: string, usual: string])[] = [
  ["windows-1251", "[А-Я]?[оеаинтсрвлкмдпуя]"],
  ["koi8-r", "[А-Я]?[оеаинтсрвлкмдпуя]"],
  ["ibm866", "[А-Я]?[оеаинтсрвлкмдпуя]"],
  ["windows-1253", "[Α-Ω]?[αοιετσςνηυρπκμλωάέήίό]"],
  ["windows-1255", "[יוהלארתבמשנםכך]"],
  ["windows-1256", "[اليمونرتبةعدس]"],
  ["windows-874", "[านรอกเงมยลวดทขัี่้]"],
  ["shift_jis", "[ぁ-ヶー日付年月時刻間売上高数量金額価格店舗商品名気温合計円東京大阪]"],
  ["euc-jp", "[ぁ-ヶー日付年月時刻間売上高数量金額価格店舗商品名気温合計円東京大阪]"],
  ["gbk", "[日期年月时间销售额数量金价格门店商品名称温度合计元城市地区北京上海收入值]"],
  ["big5", "[日期年月時間銷售額數量金價格門店商品名稱溫度合計元城市地區台北營收入值]"],
  ["euc-kr", "[날짜일자년월시간매출액판수량금가격점상품명기온합계원도지역서울부산값]"],
];

const SAMPLE_BYTES = 65_536;
const LEAST_USUAL_SHARE = 0.5;
/** Two may match by chance, as a euro sign and a no-break space do in IBM 866. */
const FEWEST_DISTINCT = 3;

/** The encoding under which the most characters are usual ones, or null if few are under any. */
export function guessEncoding(bytes: Uint8Array): string | null {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const sample = bytes.subarray(Math.max(0, first - 1), first + SAMPLE_BYTES);
  // Western text has lone letters such as à, and these scripts have whole words.
  if (!sample.some((byte, index) => byte > 0x7f && sample[index + 1] > 0x7f)) return null;
  const scores = USUAL_CHARACTERS.map(([encoding, usual]) => ({
    encoding,
    share: usualShare(decode(sample, encoding), usual),
  }));
  const best = scores.reduce((a, b) => (b.share > a.share ? b : a));
  return best.share >= LEAST_USUAL_SHARE ? best.encoding : null;
}

/** Each word counts once. What touches a Latin letter is likelier an accent that was misread. */
function usualShare(text: string, usual: string): number {
  const words = [...new Set(text.match(/[A-Za-z]?\P{ASCII}+[A-Za-z]?/gu))];
  const foreign = words.filter((word) => !/[A-Za-z]/.test(word)).join("");
  const found = foreign.match(new RegExp(usual, "gu"))?.join("") ?? "";
  return new Set(found).size < FEWEST_DISTINCT ? 0 : found.length / words.join("").length;
}
