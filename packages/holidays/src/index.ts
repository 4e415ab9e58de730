export { type Country, listCountries, type Subdivision } from "./list-countries.js";
export { type Holiday, type HolidayList, listHolidays } from "./list-holidays.js";
export { loadCalendar, type Years } from "./load-calendar.js";
