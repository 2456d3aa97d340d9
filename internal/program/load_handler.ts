import type { Command } from "../compiler/model.ts";
import { isRecord } from "../objects.ts";
import { quote } from "../text/quote.ts";
import type { HandlerContext } from "./handlers.ts";

type HandlerFunction = (args: unknown, context: HandlerContext) => unknown;

/** Returns what `handlers` holds for a command. */
function findHandler(handlers: unknown, command: Command): unknown {
  const path = command.path.join(" ");
  // A class's methods count, but not those that every object inherits.
  const isDeclared = isRecord(handlers) && path in handlers &&
    (Object.hasOwn(handlers, path) || !(path in Object.prototype));
  if (isDeclared) return handlers[path];
  return command.parent || command.commandKeys ? undefined : handlers;
}

/** Returns the function that runs a command, and loads it if necessary. */
export async function loadHandler(
  handlers: unknown,
  command: Command,
): Promise<HandlerFunction> {
  const handler = findHandler(handlers, command);
  if (typeof handler === "function") return handler.bind(handlers);

  const name = command.parent
    ? `the command ${quote(command.path.join(" "))}`
    : "the root command";
  if (handler === undefined) throw new TypeError(`${name} has no handler`);
  if (!isRecord(handler) || typeof handler["load"] !== "function") {
    throw new TypeError(
      `the handler of ${name} must be a function, or an object with a 'load' function`,
    );
  }
  const loaded = (await handler["load"]())?.default;
  if (typeof loaded === "function") return loaded;
  // For a CommonJS file, Deno and Node give all of `exports` as the default.
  if (typeof loaded?.default === "function") return loaded.default;
  throw new TypeError(
    `the module loaded for ${name} must have a function as its default export`,
  );
}
