// Makes a user's text safe to show in a terminal.

/** How many characters of a user's text are echoed. */
const ECHO_LIMIT = 80;

/** How many characters of a converter's message are echoed. */
const REASON_LIMIT = 400;

/** Whether a character is unsafe to print: a control, a bidi mark or half a pair. */
export function isControl(character: string): boolean {
  const code = character.codePointAt(0)!;
  return code < 0x20 || (code >= 0x7f && code < 0xa0) || code === 0x61c ||
    code === 0x200e || code === 0x200f || (code >= 0x2028 && code <= 0x202e) ||
    (code >= 0x2066 && code <= 0x2069) || (code >= 0xd800 && code <= 0xdfff);
}

/** Whether a character shows nothing. The two joiners belong to words, and do not count. */
export function isInvisible(character: string): boolean {
  return "\u00ad\u200b\u2060\ufeff".includes(character) ||
    (character > "\u0600" && isControl(character));
}

function escapeCharacter(character: string): string {
  const named = "\t\n\r".indexOf(character);
  if (named >= 0) return `\\${"tnr"[named]}`;
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Escapes the control and bidirectional characters in an author's text. */
export function escapeControls(text: string): string {
  return Array.from(text, (it) => isControl(it) ? escapeCharacter(it) : it)
    .join("");
}

/** Escapes what is unsafe or invisible in a user's text, and cuts what is too long. */
export function echo(text: string, limit: number = ECHO_LIMIT): string {
  let shown = "";
  let length = 0;
  for (const character of text) {
    const isPlain = !isControl(character) && !isInvisible(character);
    const escaped = isPlain ? character : escapeCharacter(character);
    length += isPlain ? 1 : escaped.length;
    if (length > limit) return `${shown}…`;
    shown += escaped;
  }
  return shown;
}

/** Escapes a message for a program's user. It keeps its lines and its length. */
export function echoLines(text: string): string {
  return text.split("\n").map((line) => echo(line, Infinity)).join("\n");
}

/** Escapes and cuts a text, and puts it in quotes. */
export function quote(text: string): string {
  return `'${echo(text)}'`;
}

/**
 * Returns the message of what a converter threw, on one line and safe to print.
 * The message may repeat the user's text, which is then cut as usual.
 */
export function echoMessage(thrown: unknown, text: string): string {
  const message = (thrown as Error | undefined)?.message ?? thrown;
  if (typeof message !== "string") return "";
  const shown = echo(text);
  const lines = (shown === text ? message : message.split(text).join(shown))
    .split("\n", REASON_LIMIT).map((line) => line.trim());
  return echo(lines.join(" "), REASON_LIMIT);
}

/** Returns the same message after a colon, or nothing if there is none. */
export function echoReason(thrown: unknown, text: string): string {
  const message = echoMessage(thrown, text);
  return message && `: ${message}`;
}
