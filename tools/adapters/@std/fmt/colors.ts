// Stands in for the part of `jsr:@std/fmt/colors` that this project uses.

const noColor = (globalThis as { Deno?: { noColor: boolean } }).Deno?.noColor;
let enabled = !noColor;

export function setColorEnabled(value: boolean): void {
  if (!noColor) enabled = value;
}

function style(open: number, close: number): (text: string) => string {
  const [start, end] = [`\x1b[${open}m`, `\x1b[${close}m`];
  return (text) => enabled ? start + text.replaceAll(end, start) + end : text;
}

export const bold = style(1, 22);
export const dim = style(2, 22);
export const red = style(31, 39);
export const green = style(32, 39);
