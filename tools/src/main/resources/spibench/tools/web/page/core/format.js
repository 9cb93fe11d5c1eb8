/** Numbers as the command line writes them. */

export const hex = (value, digits) => value.toString(16).toUpperCase().padStart(digits, "0");

export const address = (value) => `0x${hex(value, 6)}`;

export const span = ({ start, length }) => `${address(start)}–${address(start + length - 1)}`;

export const percent = (share, decimals = 0) => `${(100 * share).toFixed(decimals)}%`;

export function size(bytes) {
  if (bytes > 0 && bytes % 2 ** 20 === 0) return `${bytes / 2 ** 20} MiB`;
  if (bytes > 0 && bytes % 2 ** 10 === 0) return `${bytes / 2 ** 10} KiB`;
  return `${bytes} B`;
}

/** Reads `4096`, `0x1000`, `1000h` or `4K`; NaN for anything else. */
export function parseNumber(text) {
  const [, prefixed, suffixed, decimal, unit] =
    /^(?:0x([\da-f]+)|([\da-f]+)h|(\d+)([km]?))$/.exec(text.trim().toLowerCase()) ?? [];
  return decimal ? Number(decimal) * 1024 ** ["", "k", "m"].indexOf(unit) : Number.parseInt(prefixed ?? suffixed, 16);
}

/** Reads an address as the page shows it: digits alone are hexadecimal. `64K` and `2M` are sizes. NaN for anything else. */
export function parseAddress(text) {
  const [, sign, rest] = /^([+-]?)(.*)$/s.exec(text.normalize("NFKC").replace(/[\s_]/g, ""));
  return (sign === "-" ? -1 : 1) * parseNumber(/^[\da-f]+$/i.test(rest) ? `0x${rest}` : rest);
}

/** The time of day, with the date unless it is today. */
export function moment(time) {
  const date = new Date(time);
  return day(date) === day(new Date()) ? clock(date) : `${day(date)} ${clock(date)}`;
}

/** The local date, as `2025-01-31`. */
export const day = (date) => date.toLocaleDateString("sv-SE");

/** The local time of day, as `08:05:00`. */
export const clock = (date) => date.toLocaleTimeString("en-GB");

/** A supply range such as `2.7-3.6`. */
export const volts = (supply) => supply && `${supply.replace("-", "–")} V`;
