/** Whether one letter is missing, added or wrong, or two neighbours are swapped. */
export function isOneTypo(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let start = 0;
  while (a[start] === b[start]) start++;
  const endAlike = (inA: number, inB: number): boolean => a.slice(start + inA) === b.slice(start + inB);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start];
  return endAlike(1, 1) || endAlike(1, 0) || endAlike(0, 1) || (isSwap && endAlike(2, 2));
}

/** In a shorter word, another letter mostly makes another word. */
const SHORTEST_WITH_TYPO = 5;

/** One typo leaves a word's start or its end whole. */
const endsOf = (word: string): string[] => [`${word.slice(0, 2)}-`, `-${word.slice(-2)}`];

/** Gives the words that are one typo from a typed one, without comparing it with them all. */
export function indexTypos(words: Iterable<string>): (typed: string) => string[] {
  const byEnd = new Map<string, string[]>();
  for (const word of words) for (const end of endsOf(word)) addTo(byEnd, `${end}${word.length}`, word);
  return (typed) => {
    if (typed.length < SHORTEST_WITH_TYPO) return [];
    const keys = endsOf(typed).flatMap((end) => [-1, 0, 1].map((more) => `${end}${typed.length + more}`));
    return [
      ...new Set(keys.flatMap((key) => byEnd.get(key)?.filter((word) => isOneTypo(typed, word)) ?? [])),
    ];
  };
}

export function addTo<Value>(index: Map<string, Value[]>, key: string, value: Value): void {
  const values = index.get(key);
  if (!values) index.set(key, [value]);
  else if (values.at(-1) !== value) values.push(value);
}

export const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}\d'’]+/gu) ?? [];
