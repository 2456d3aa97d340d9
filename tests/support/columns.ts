/** Counts terminal columns, by other means than the module does. */
export function columns(line: string): number {
  // deno-lint-ignore no-control-regex
  const plain = line.replace(/\x1b\[[\d;]*m/g, "");
  if (/^[ -~]*$/.test(plain)) return plain.length;
  return [...new Intl.Segmenter().segment(plain)]
    .map(({ segment }) =>
      /[\p{sc=Han}\p{sc=Hiragana}\p{EPres}]/u.test(segment) ? 2 : 1
    )
    .reduce((sum, width) => sum + width, 0);
}
