// deno-lint-ignore-file no-process-global
// What a script costs that gets its arguments and does nothing with them.

if (import.meta.main) await process.argv.slice(2);
