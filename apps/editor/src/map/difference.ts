/** What only the one list has, and what only the other. Most edits leave both ends of a list alone, which is quick to see. */
export function differenceOf<Item>(
  before: readonly Item[],
  after: readonly Item[],
): { gone: Item[]; added: Item[] } {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before[before.length - 1 - tail] === after[after.length - 1 - tail])
    tail++;
  const old = new Set(before.slice(head, before.length - tail));
  const added = after.slice(head, after.length - tail).filter((item) => !old.delete(item));
  return { gone: [...old], added };
}
