export { loadCalendar } from "./load-calendar.js";
