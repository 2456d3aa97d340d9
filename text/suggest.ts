/** Counts the insertions, deletions, changes and swaps from `a` to `b`. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? older[j - 2]! + 1 : Infinity,
      );
    }
    older = previous;
    previous = row;
  }
  return previous[b.length]!;
}

/** Finds the name that `typed` is a slip or the start of, if there is one. */
export function suggest(
  typed: string,
  names: Iterable<string>,
): string | undefined {
  const word = typed.toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const name of names) {
    const wanted = name.toLowerCase();
    // To offer `x` for `no-x` would be to offer its opposite.
    if (word.startsWith("no-") && !wanted.startsWith("no")) continue;
    const slack = Math.floor(Math.max(wanted.length, word.length) / 3);
    // This also spares a huge word the table of distances.
    const inReach = Math.abs(wanted.length - word.length) <= slack;
    let score = inReach ? distance(word, wanted) : Infinity;
    if (score > Math.min(slack, 3)) score = Infinity;
    if (word.length > 1 && wanted.startsWith(word)) {
      score = Math.min(score, 1.5);
    }
    if (score < least) {
      least = score;
      best = name;
    }
  }
  return best;
}

/** Words a suggestion. */
export function didYouMean(name: string | undefined): string | undefined {
  return name === undefined ? undefined : `did you mean '${name}'?`;
}
