import { address } from "../lib/address.js";
import { h } from "../lib/dom.js";
import { counted, grouped, sentence, unitName } from "../lib/words.js";
import { aside, placeName, tag } from "./messages.js";
import { brief, exactFigure, table } from "./table.js";

const MOST_ROWS = 500;

/** @type {Record<string, string>} */
const CHANGES = { added: "Only with the draft", unknown: "Not known without the draft" };

/** @param {Api.Quantity} [amount] */
const quantity = (amount) => amount && [exactFigure(amount.value), ` ${unitName(amount.unit)}`];

/**
 * Lists breaches. One line of a submission may stand for many periods, so those that differ only in their members share a row.
 * @param {Api.Breach[]} breaches
 */
export function breachTable(breaches) {
  const alike = [...grouped(breaches, (breach) => JSON.stringify({ ...breach, members: [] })).values()];
  const rows = alike
    .slice(0, MOST_ROWS)
    .map(([{ place, clause, ruleset, members, message, value, limit, change = "" }, ...rest]) => [
      placeName({ line: place.line }),
      h("a", { href: address("rules", { on: ruleset, clause }) }, clause),
      [
        sentence(message),
        CHANGES[change] && tag(CHANGES[change], "caution"),
        aside(members.join(", ")),
        rest.length > 0 &&
          h(
            "details",
            { class: "quiet" },
            h("summary", {}, `and ${counted(rest.length, "more time")}`),
            rest.map((each) => h("div", {}, each.members.join(", "))),
          ),
      ],
      quantity(value),
      quantity(limit),
    ]);
  return (
    rows.length > 0 && [
      table(
        [brief("Where"), brief("Clause"), "Breach", { label: "Value", numeric: true }, { label: "Limit", numeric: true }],
        rows,
      ),
      alike.length > rows.length &&
        aside(`These are the first ${rows.length} of ${alike.length.toLocaleString("en")}. The download has them all.`),
    ]
  );
}
