import type { Failure } from "../messages.js";
import { element } from "./dom.js";
import { type Field, fieldFor } from "./fields.js";

/** Shows the library's message, and leads to the field that would settle it. */
export function showFailure(place: HTMLElement, { message, option }: Failure): void {
  clearFailure(place);
  place.append(element("p", {}, message));
  if (option?.endsWith("groupBy")) {
    place.append(element("p", {}, "This page forecasts one series. For many, use the command."));
  }
  const field = option === undefined ? null : fieldFor(option);
  if (field !== null) place.append(pointTo(field, place));
  place.scrollIntoView({ block: "nearest" });
}

export function clearFailure(place: HTMLElement): void {
  place.replaceChildren();
  for (const field of document.querySelectorAll(`[aria-errormessage="${place.id}"]`)) {
    field.removeAttribute("aria-errormessage");
    field.removeAttribute("aria-invalid");
  }
}

function pointTo(field: Field, place: HTMLElement): HTMLButtonElement {
  field.setAttribute("aria-invalid", "true");
  field.setAttribute("aria-errormessage", place.id);
  field.closest("details")?.setAttribute("open", "");
  const label = field.closest("label")?.firstChild?.textContent?.trim();
  return element("button", { type: "button", onclick: () => field.focus() }, `Go to “${label}”`);
}
