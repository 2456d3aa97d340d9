/**
 * The twelve words. Scripts import them, since reading `process.argv` has Deno
 * load its Node layer, which would hide what that layer costs a parser.
 */
export const ARGS: string[] = [
  ...["-vf", "--dry-run", "--output", "out.txt", "--name=demo", "-l", "9"],
  ...["--port=8080", "--tag", "fast", "a.txt", "b.txt"],
];
