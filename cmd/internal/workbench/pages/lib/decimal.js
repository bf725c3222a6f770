// Figures are decimal text, and are worked on as whole numbers of 10^-18. Only a chart's pixels are floating point.

const PLACES = 18;
const MINUS = "\u2212";

/** @type {(text: string) => boolean} */
export const isDecimal = (text) => /^-?\d+(\.\d{1,18})?$/.test(text);

/** @type {(text: string) => bigint} */
export function units(text) {
  const [whole, fraction = ""] = text.split(".");
  return BigInt(whole + fraction.padEnd(PLACES, "0"));
}

/** @type {(value: bigint) => bigint} */
export const magnitude = (value) => (value < 0n ? -value : value);

/** @type {(text: string) => number} */
const placesOf = (text) => text.split(".")[1]?.length ?? 0;

/**
 * Writes a value with its thousands marked. Halves round away from zero.
 * @type {(value: bigint, places: number) => string}
 */
export function written(value, places) {
  const step = 10n ** BigInt(PLACES - places);
  const digits = ((magnitude(value) + step / 2n) / step).toString().padStart(places + 1, "0");
  const whole = digits.slice(0, digits.length - places).replace(/\B(?=(\d{3})+$)/g, ",");
  return (value < 0n ? MINUS : "") + whole + (places > 0 ? `.${digits.slice(-places)}` : "");
}

/** @type {(value: bigint) => string} */
export const writtenInFull = (value) => written(value, PLACES).replace(/\.?0+$/, "");

/**
 * The places to show for figures that stand together: cents for money, and otherwise up to six.
 * @type {(figures: string[], unit?: string) => number}
 */
export const placesFor = (figures, unit) =>
  unit === "$"
    ? 2
    : Math.min(
        6,
        figures.reduce((most, text) => Math.max(most, placesOf(text)), 0),
      );

/**
 * Rounds a figure for reading. One that is not zero never shows as plain zero: it gets a few more places, or else a mark.
 * @type {(text: string, places: number) => string}
 */
export function rounded(text, places) {
  const value = units(text);
  const leadingZeros = PLACES - magnitude(value).toString().length;
  const shown = written(value, places);
  if (value === 0n || /[1-9]/.test(shown)) return shown;
  return leadingZeros < places + 3 ? written(value, Math.min(placesOf(text), leadingZeros + 2)) : `≈${written(0n, places)}`;
}

/**
 * How far a value lies from low to high, from 0 to 1, for drawing.
 * @type {(value: bigint, low: bigint, high: bigint) => number}
 */
export const along = (value, low, high) => (high === low ? 0 : Number(((value - low) * 10_000n) / (high - low)) / 10_000);

/**
 * The least and the greatest of zero and some values.
 * @type {(values: bigint[]) => [bigint, bigint]}
 */
export const extent = (values) => [values.reduce((a, b) => (b < a ? b : a), 0n), values.reduce((a, b) => (b > a ? b : a), 0n)];

/**
 * Round values for an axis that takes in zero and all of some values.
 * @type {(values: bigint[]) => bigint[]}
 */
export function ticks(values) {
  const [low, high] = extent(values);
  if (low === high) return [0n, units("1")];
  const rough = (high - low) / 5n;
  const power = 10n ** BigInt(rough.toString().length - 1);
  const step = [1n, 2n, 5n].map((times) => times * power).find((each) => each >= rough) ?? 10n * power;
  const marks = [((low - step + 1n) / step) * step];
  while (marks[marks.length - 1] < high) marks.push(marks[marks.length - 1] + step);
  return marks;
}
