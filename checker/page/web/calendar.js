// The grant calendar. Python has judged each day, and this only lays the days out by month.
"use strict";

const DAY_STATUSES = ["lawful", "unconfirmed", "doubtful", "barred", "closed"];

function dayCell(date, calendar) {
  const number = Number(date.slice(-2));
  const day = calendar.days.find((candidate) => candidate.date === date);
  if (!day) return element("td", { class: "outside" }, number);
  const words = [date, say(`day-${day.status}`), ...day.reasons].join(" · ");
  const classes = `day ${day.status}${date === calendar.deadline ? " deadline" : ""}`;
  return element("td", { class: classes, title: words, "aria-label": words, "data-day": date }, number);
}

/** `month` is like 2026-04. Weeks begin on Monday. */
function monthTable(month, calendar) {
  const first = new Date(`${month}-01T00:00Z`);
  const length = new Date(Date.UTC(first.getUTCFullYear(), first.getUTCMonth() + 1, 0)).getUTCDate();
  const cells = Array.from({ length: (first.getUTCDay() + 6) % 7 }, () => element("td"));
  for (let day = 1; day <= length; day++) cells.push(dayCell(`${month}-${String(day).padStart(2, "0")}`, calendar));
  const weeks = [];
  while (cells.length) {
    const week = cells.splice(0, 7);
    if (week.some((cell) => cell.dataset.day)) weeks.push(element("tr", {}, week));
  }
  const title = first.toLocaleDateString(document.documentElement.lang, { year: "numeric", month: "long", timeZone: "UTC" });
  const weekdays = say("weekdays").split(" ").map((name) => element("th", { scope: "col" }, name));
  const head = element("thead", {}, element("tr", {}, weekdays));
  return element("table", {}, element("caption", {}, title), head, element("tbody", {}, weeks));
}

function deadlines(calendar) {
  const dates = [
    [say("countedFrom"), calendar.start],
    [say("deadline", calendar.daysAllowed ?? "?"), calendar.deadline],
  ];
  if (calendar.lastLawfulDay) dates.push([say("lastLawfulDay"), calendar.lastLawfulDay]);
  if (calendar.reserveDeadline) dates.push([say("reserveDeadline"), calendar.reserveDeadline]);
  const items = dates.map(([label, date]) => element("li", {}, element("b", {}, date ?? say("unknown")), label));
  return element("ul", { class: "deadlines" }, items);
}

function legend(calendar) {
  const used = DAY_STATUSES.filter((status) => calendar.days.some((day) => day.status === status));
  const items = used.map((status) => element("li", {}, element("span", { class: `day ${status}` }, 8), say(`day-${status}`)));
  return element("ul", { class: "legend" }, items);
}

function drawCalendar(calendar) {
  const title = element("h2", {}, say("calendarTitle"));
  if (!calendar) {
    fill(byId("calendar"), title, element("p", { class: "nothing" }, say("calendarEmpty")));
    return;
  }
  const months = [...new Set(calendar.days.map(({ date }) => date.slice(0, 7)))];
  const windows = calendar.windows.map(([first, last, reason]) => element("p", {}, element("b", {}, `${first} ~ ${last} `), reason));
  fill(
    byId("calendar"),
    title,
    deadlines(calendar),
    calendar.caveats.map((caveat) => element("p", { class: "caveat" }, caveat)),
    element("div", { class: "months" }, months.map((month) => monthTable(month, calendar))),
    legend(calendar),
    windows.length > 0 && [element("h3", {}, say("blackouts")), windows],
    calendar.citations.length > 0 && element("p", { class: "about" }, say("law", calendar.citations.join(say("separator")))),
  );
}
