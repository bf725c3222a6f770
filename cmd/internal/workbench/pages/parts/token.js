import { redraw } from "../lib/address.js";
import { h } from "../lib/dom.js";
import { token } from "../lib/workspace.js";
import { field } from "./controls.js";

/** Asks for the server's token, which is kept for this tab and never put in an address. */
export function tokenForm() {
  const input = h("input", { id: "token", type: "password", required: true, pattern: "[ -~]+", autocomplete: "off" });
  /** @param {SubmitEvent} event */
  const onsubmit = (event) => {
    event.preventDefault();
    token.write(input.value.trim());
    redraw();
  };
  return [
    h("h1", {}, "This server needs its access token"),
    h(
      "p",
      { class: "lead", role: token.read() && "alert" },
      token.read() ? "That token was not accepted." : "Whoever runs the server can give it to you.",
    ),
    h("form", { class: "controls", onsubmit }, field("Token", input), h("button", { class: "primary" }, "Open the workbench")),
  ];
}
