export { type Country, listCountries, type Subdivision } from "./list-countries.js";
export { type Holiday, listHolidays } from "./list-holidays.js";
export { loadCalendar, type Years } from "./load-calendar.js";
