// Makes a user's text safe to show in a terminal.

/** How many characters of a user's text are echoed. */
const ECHO_LIMIT = 80;

/** How many characters of a converter's message are echoed. */
const REASON_LIMIT = 400;

/** Whether a character can move the cursor, reorder a line or not be written. */
export function isControl(character: string): boolean {
  const code = character.codePointAt(0)!;
  return code < 0x20 || (code >= 0x7f && code < 0xa0) || code === 0x61c ||
    code === 0x200e || code === 0x200f || (code >= 0x2028 && code <= 0x202e) ||
    (code >= 0x2066 && code <= 0x2069) || (code >= 0xd800 && code <= 0xdfff);
}

function escapeCharacter(character: string): string {
  if (!isControl(character)) return character;
  const named = "\t\n\r".indexOf(character);
  if (named >= 0) return `\\${"tnr"[named]}`;
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Escapes control and bidirectional characters, and cuts what is too long. */
export function echo(text: string, limit: number = ECHO_LIMIT): string {
  let shown = "";
  let length = 0;
  for (const character of text) {
    const escaped = escapeCharacter(character);
    length += escaped === character ? 1 : escaped.length;
    if (length > limit) return `${shown}…`;
    shown += escaped;
  }
  return shown;
}

/** Echoes a text between quotes. */
export function quote(text: string): string {
  return `'${echo(text)}'`;
}

/**
 * Echoes what a converter threw, after a colon. Its message may repeat the
 * user's text, and may have several lines.
 */
export function echoReason(thrown: unknown, text: string): string {
  const message = (thrown as Error | undefined)?.message ?? thrown;
  if (typeof message !== "string" || !message) return "";
  const shown = echo(text);
  const lines = (shown === text ? message : message.split(text).join(shown))
    .split("\n", REASON_LIMIT).map((line) => line.trim());
  return `: ${echo(lines.join(" "), REASON_LIMIT)}`;
}

/** Joins items as a sentence does: `a, b or c`. */
export function listOf(items: readonly string[], last: string): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}
