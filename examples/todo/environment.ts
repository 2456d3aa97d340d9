// Reads the variables that locate the user's files. On Deno, it never causes a prompt.

import { sep } from "node:path";
import process from "node:process";

export function isAllowed(permission: Deno.PermissionDescriptor): boolean {
  return typeof Deno === "undefined" ||
    Deno.permissions.querySync(permission).state === "granted";
}

/** A variable that may not be read counts as not set. */
export function readVariable(variable: string): string | undefined {
  const isReadable = isAllowed({ name: "env", variable });
  return isReadable ? process.env[variable] : undefined;
}

export function homeFolder(): string | undefined {
  return readVariable("HOME") || readVariable("USERPROFILE") || undefined;
}

/** Replaces the `~` of `~/a`. Returns `undefined` if that needs an unknown home folder. */
export function expandHome(path: string): string | undefined {
  if (!path.startsWith("~/") && !path.startsWith(`~${sep}`)) return path;
  const home = homeFolder();
  return home && home + path.slice(1);
}
