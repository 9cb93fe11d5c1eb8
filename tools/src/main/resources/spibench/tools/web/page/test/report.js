/** Saves a finished test: as text in the page's language, or as JUnit XML. */
import { save } from "../core/dom.js";
import { clock, day } from "../core/format.js";
import { text } from "../core/labels.js";
import { stepText } from "./question.js";

/** The local time at which the test ended. */
export function endTime({ report }) {
  const time = new Date(report.time);
  return `${day(time)} ${clock(time)}`;
}

const fileName = (display, sheet, type) => `${display}-test-${endTime(sheet).replace(/\D/g, "")}.${type}`;

export function saveText(display, sheet) {
  const { subject, verdict, steps, report } = sheet;
  const lines = [
    text("test.report", subject),
    endTime(sheet),
    text(`verdict.${verdict}`),
    ...(report.stopped ? [text("test.stopped")] : []),
    ...(report.diagnosis ? [text(report.diagnosis)] : []),
    ...steps.flatMap((step) => [
      "",
      `${stepText(step.name)} (${step.name}): ${text(`verdict.${step.verdict}`)}`,
      `  ${text(step.expected)}`,
      ...(step.detail ? [`  ${text(step.message)}`] : []),
    ]),
  ];
  // The byte-order mark makes Windows read the Chinese as UTF-8.
  save(new Blob([`\uFEFF${lines.join("\r\n")}\r\n`]), fileName(display, sheet, "txt"));
}

export const saveJunit = (display, sheet) => save(new Blob([sheet.report.junit]), fileName(display, sheet, "xml"));
