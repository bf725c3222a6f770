import { address, here, settle } from "../lib/address.js";
import { ask, download } from "../lib/api.js";
import { register } from "../lib/book.js";
import { h } from "../lib/dom.js";
import { runRequest, sending } from "../lib/run.js";
import { counted, grouped, isDate, longDate, monthName, today } from "../lib/words.js";
import { controls, dateInput, downloads, draftPicker, field, option, select, versionPicker } from "../parts/controls.js";
import { dataPanel } from "../parts/data.js";
import { aside, card, heading, later, notices } from "../parts/messages.js";
import { brief, table } from "../parts/table.js";

/** @typedef {import("../lib/dom.js").Child} Child */

const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const MOST_IN_A_DAY = 3;
/** A duty that falls due on this many days of a month is routine, and would bury the others. */
const ROUTINE_DAYS = 15;

/** @type {(month: string, day: number, monthsLater?: number) => Date} */
const dateIn = (month, day, monthsLater = 0) =>
  new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5, 7)) - 1 + monthsLater, day));

/** @type {(date: Date) => string} */
const dayName = (date) => date.toISOString().slice(0, 10);

/** @type {import("../main.js").View} */
export async function show(query, signal) {
  if (!isDate(query.get("day") ?? "")) query.delete("day");
  settle(query, { day: today(), data: "none" });
  const book = await register();
  const [day, who] = [query.get("day") ?? "", query.get("who") ?? ""];
  const request = { ...runRequest(query), from: dayName(dateIn(day, 1)), to: dayName(dateIn(day, 0, 1)), who: who ? [who] : [] };
  const roles = select("who", who, option("", "Everyone", who));
  const month = async () => {
    const timeline = await ask("timeline", request, sending(query, signal));
    roles.append(...timeline.roles.filter((role) => role !== who).map((role) => option(role, role, who)));
    return [
      h(
        "section",
        { class: "card" },
        monthGrid(day, timeline.deadlines),
        downloads({ ics: "iCalendar", csv: "CSV" }, async (format) =>
          download("timeline", request, sending(query), format, `deadlines-${day.slice(0, 7)}`),
        ),
      ),
      dayList(day, timeline.deadlines),
      notices(timeline.notices),
      undated(timeline.undated),
    ];
  };
  /** @type {(id: string, monthsLater: number, label: string) => HTMLElement} */
  const step = (id, monthsLater, label) =>
    h("a", { id, class: "button", href: here({ day: dayName(dateIn(day, 1, monthsLater)) }) }, label);
  return [
    heading(`Deadlines in ${monthName(day)}`, "Times are on the rulebook's clock. Choose a day to see all that falls due on it."),
    controls(
      step("month-before", -1, "← Earlier"),
      field("Day", dateInput("day", day)),
      step("month-after", 1, "Later →"),
      field("Who", roles),
      versionPicker("Rules", "on", query, book, "Those in force at the time"),
      draftPicker(query, book),
    ),
    dataPanel(query, { days: false }),
    later("Working out the deadlines", month),
  ];
}

/** @type {(chosen: string, deadlines: Api.Deadline[]) => HTMLElement} */
function monthGrid(chosen, deadlines) {
  const byDay = grouped(deadlines, ({ due }) => due.slice(0, 10));
  const daysDue = new Map(
    [...grouped(deadlines, ({ term }) => term)].map(([term, all]) => [
      term,
      new Set(all.map(({ due }) => due.slice(0, 10))).size,
    ]),
  );
  const blanks = (dateIn(chosen, 1).getUTCDay() + 6) % 7;
  const weeks = Math.ceil((blanks + dateIn(chosen, 0, 1).getUTCDate()) / 7);
  /** @param {number} number */
  const cell = (number) => {
    const day = dayName(dateIn(chosen, number));
    if (day.slice(0, 7) !== chosen.slice(0, 7)) return h("td", { class: "outside" });
    const duties = [...grouped(byDay.get(day) ?? [], ({ term }) => term).values()].map(([first]) => first);
    const listed = duties.filter(({ term }) => (daysDue.get(term) ?? 0) < ROUTINE_DAYS).slice(0, MOST_IN_A_DAY);
    const others = duties.length - listed.length;
    return h(
      "td",
      {},
      h(
        "a",
        { id: `day-${day}`, href: here({ day }), "aria-current": day === chosen && "date" },
        h("b", {}, String(number)),
        listed.map(({ what, term }) => h("span", { class: "duty", title: what }, what ?? term)),
        others > 0 && h("span", { class: "quiet" }, `${others} ${listed.length > 0 ? "more" : "routine"}`),
      ),
    );
  };
  return h(
    "table",
    { class: "month" },
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        WEEKDAYS.map((name) => h("th", { scope: "col" }, name)),
      ),
    ),
    h(
      "tbody",
      {},
      Array.from({ length: weeks }, (_, week) =>
        h(
          "tr",
          {},
          WEEKDAYS.map((_, i) => cell(week * 7 + i + 1 - blanks)),
        ),
      ),
    ),
  );
}

/** @type {(duty: Api.Deadline | Api.UndatedDuty) => HTMLElement} */
const clauseOf = ({ clause, ruleset }) => h("a", { href: address("rules", { on: ruleset, clause }) }, clause);

/** @type {(day: string, deadlines: Api.Deadline[]) => HTMLElement} */
function dayList(day, deadlines) {
  /** @param {Api.Deadline} deadline */
  const when = ({ allDay, due }) => (allDay ? "All day" : due.slice(11, 16));
  const rows = [
    ...grouped(
      deadlines.filter(({ due }) => due.startsWith(day)),
      ({ term }) => term,
    ).values(),
  ].map(([first, ...rest]) => [
    when(first),
    first.who,
    [
      first.what ?? first.term,
      rest.length > 0 &&
        h(
          "details",
          {},
          h("summary", { class: "quiet" }, `and ${counted(rest.length, "more time")}`),
          rest.map((each) => aside(`${when(each)}, for ${each.members?.join(", ")}`)),
        ),
    ],
    first.members?.join(", "),
    clauseOf(first),
  ]);
  return card(
    longDate(day),
    rows.length > 0 ? table([brief("Due"), "Who", "What", brief("For"), brief("Clause")], rows) : aside("Nothing falls due."),
  );
}

/** @param {Api.UndatedDuty[]} duties */
function undated(duties) {
  const rows = duties.map((duty) => [
    duty.who,
    duty.what ?? duty.term,
    clauseOf(duty),
    [...(duty.needs ?? []), duty.reason].filter(Boolean).join(", "),
  ]);
  return (
    duties.length > 0 &&
    h(
      "details",
      { class: "panel" },
      h(
        "summary",
        {},
        h("strong", {}, "May also fall due"),
        " ",
        `${counted(duties.length, "deadline")} with no date yet; give what each needs under Data`,
      ),
      table(["Who", "What", "Clause", "Needs"], rows),
    )
  );
}
