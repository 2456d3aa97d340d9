// Words the warnings about the keys of a config. A slip in a file can turn a secret
// into a key, so an unknown key is not always shown.

import { meaningOf, type Reading } from "../compiler/config_names.ts";
import { allNamesOf, declaredNamesOf } from "../compiler/config_sections.ts";
import { type Command, messagesOf } from "../compiler/model.ts";
import { canNegate, isConfigurable } from "../compiler/option_names.ts";
import { childSpecsOf } from "../compiler/unchecked_specs.ts";
import { echo } from "../text/quote.ts";
import { suggest } from "../text/suggest.ts";
import type { ConfigNotice, StrayKey } from "../values/state.ts";
import { namePartOf } from "../words/grammar.ts";
import { withLayer } from "./names.ts";
import { foldName } from "./secret_start.ts";
import { cutAtValue, secretsOf } from "./secrets.ts";

/** A search for a suggestion reads every name, so only the first keys get one. */
const MAX_SUGGESTIONS = 20;

/** What the warnings of one parse know about the spec's secrets. */
interface Secrets {
  /** Every name of every secret, folded. */
  readonly names: ReadonlySet<string>;
  /** For each object that was searched, a key of a secret that has lost its value. */
  readonly emptyKeys: Map<object, string | undefined>;
}

/** Returns the warning for each notice. */
export function configWarnings(
  command: Command,
  notices: readonly ConfigNotice[],
): string[] {
  const messages = messagesOf(command);
  const names = secretsOf(command).flatMap(allNamesOf).map(foldName);
  const secrets = { names: new Set(names), emptyKeys: new Map() };
  const word = (notice: ConfigNotice, suggests: boolean): string => {
    if (notice.code === "stray-key") {
      return wordStrayKey(command, notice, secrets, suggests);
    }
    const path = echo(notice.path);
    if (!("other" in notice)) return messages[notice.code]({ path });
    const other = echo(notice.other);
    return notice.code === "repeatedConfigKey"
      ? messages.repeatedConfigKey({ path, other })
      : messages.unknownConfigKey({ path: other, suggestion: path });
  };
  return notices.map((notice, i) =>
    withLayer(command, notice.layer, word(notice, i < MAX_SUGGESTIONS))
  );
}

function wordStrayKey(
  command: Command,
  stray: StrayKey,
  secrets: Secrets,
  suggests: boolean,
): string {
  const messages = messagesOf(command);
  const { parentPath, key, object, readings } = stray;
  const hasSecrets = secrets.names.size > 0;
  const secretKey = hasSecrets && findEmptySecretBefore(stray, secrets);
  if (secretKey) {
    const after = echo(parentPath + cutAtValue(secretKey));
    return messages.unknownConfigKeyAfter({ after });
  }

  const path = echo(parentPath + (hasSecrets ? cutAtValue(key) : key));
  const positive = object[key] === true && findPositiveKey(command, stray);
  if (positive) {
    return messages.negatedConfigKey({
      path,
      positive: echo(parentPath + positive),
    });
  }
  const near = suggest(
    hasSecrets ? namePartOf(key) : key,
    suggests ? readings.flatMap((it) => shownKeysOf(command, it)) : [],
  );
  return messages.unknownConfigKey({
    path,
    suggestion: near && echo(parentPath + near),
  });
}

/** Finds the key of a secret whose value may have become the stray key, on the next line. */
function findEmptySecretBefore(
  { key, previous, object, readings }: StrayKey,
  { names, emptyKeys }: Secrets,
): string | undefined {
  const isEmptySecret = (key: string) =>
    ([null, "", true] as unknown[]).includes(object[key]) &&
    ["", ...readings.map(({ prefix }) => prefix)].some((prefix) =>
      names.has(foldName(prefix + namePartOf(key)))
    );
  if (!/^\d+$/.test(key)) {
    return previous !== undefined && isEmptySecret(previous)
      ? previous
      : undefined;
  }
  // JavaScript moves a key of digits to the front, so any key may have been before it.
  if (!emptyKeys.has(object)) {
    emptyKeys.set(object, Object.keys(object).find(isEmptySecret));
  }
  return emptyKeys.get(object);
}

/** Finds the key `color` for `no-color`, `no_color` or `noColor`, if `false` turns it off. */
function findPositiveKey(
  command: Command,
  { key, readings }: StrayKey,
): string | undefined {
  const positive = key.replace(
    /^no(?:[-_]|([A-Z]))/,
    (_, first = "") => first.toLowerCase(),
  );
  const canBeOff = readings.some((reading) =>
    meaningOf(command, reading, positive).declared.some((it) =>
      it.shown && isConfigurable(command, it) &&
      (canNegate(it) || it.type === "boolean")
    )
  );
  return canBeOff ? positive : undefined;
}

/** Returns the keys that an object may hold, for a suggestion. */
function shownKeysOf(command: Command, { section, prefix }: Reading): string[] {
  const names = declaredNamesOf(section).flatMap(({ exact }) => [...exact])
    .filter(([name, all]) =>
      name.startsWith(prefix) &&
      all.some((it) => it.shown && isConfigurable(command, it))
    )
    .map(([name]) => name.slice(prefix.length));
  const commands = childSpecsOf(section.spec)
    .filter(([, spec]) => !prefix && !spec.hidden).map(([key]) => key);
  return [...names, ...commands];
}
