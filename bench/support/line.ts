/** The twelve words. */
export const ARGS: string[] = [
  ...["-vf", "--dry-run", "--output", "out.txt", "--name=demo", "-l", "9"],
  ...["--port=8080", "--tag", "fast", "a.txt", "b.txt"],
];
