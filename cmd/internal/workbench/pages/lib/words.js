// Dates and counts in words. Dates are on the rulebook's clock, so the browser's time zone is kept out of them.

/** @type {(options: Intl.DateTimeFormatOptions) => (date: string) => string} */
const dateWriter = (options) => {
  const format = new Intl.DateTimeFormat("en-GB", { ...options, timeZone: "UTC" });
  return (date) => format.format(new Date(`${date.slice(0, 10)}T00:00Z`));
};

export const shortDate = dateWriter({ day: "numeric", month: "short", year: "numeric" });
export const longDate = dateWriter({ weekday: "long", day: "numeric", month: "long", year: "numeric" });
export const monthName = dateWriter({ month: "long", year: "numeric" });

/** @type {(text: string) => boolean} */
export const isDate = (text) => /^\d{4}-\d\d-\d\d/.test(text) && !Number.isNaN(Date.parse(text.slice(0, 10)));

export function today() {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** @type {(text: string) => string} */
export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * A unit as it is read. A pure number's is 1, which is not shown.
 * @type {(unit?: string) => string}
 */
export const unitName = (unit = "") => (unit === "1" ? "" : unit);

/**
 * Names a cell as the explain operation takes it.
 * @type {(term: string, members: string[]) => string}
 */
export function cellName(term, members) {
  const written = members.map((member) => (/[,"()]|^\s|\s$/.test(member) ? `"${member.replaceAll('"', '""')}"` : member));
  return members.length > 0 ? `${term}(${written.join(", ")})` : term;
}

/** @type {<T>(items: T[], keyOf: (item: T) => string) => Map<string, T[]>} */
export function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
