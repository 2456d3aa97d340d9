// General helpers for objects and maps. They know nothing of specs.

/** Whether a value is an object with named fields. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a value was made by an object literal. */
export function isPlainObject(
  value: unknown,
): value is Record<string, unknown> {
  return isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
}

/** Whether two results are equal. Arrays and plain objects are compared deeply. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const alike = Array.isArray(a)
    ? Array.isArray(b)
    : isPlainObject(a) && isPlainObject(b);
  if (!alike) return false;
  const entries = Object.entries(a as object);
  return entries.length === Object.keys(b as object).length &&
    entries.every(([key, value]) =>
      Object.hasOwn(b as object, key) &&
      isEqual(value, (b as Record<string, unknown>)[key])
    );
}

/** Groups items by a key, in order. `Map.groupBy` would not compile for a consumer whose `lib` is es2022. */
export function groupBy<Key, Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** Adds an item to the list that a map has for a key. */
export function addTo<Key, Item>(
  groups: Map<Key, Item[]>,
  key: Key,
  item: Item,
): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
