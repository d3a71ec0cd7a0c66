const MOST_ENTRIES = 2000;
const LONGEST_TEXT = 200;

/** A column repeats a few wordings, so each is parsed once. Callers must not change a result. */
export function remembered<Result extends object>(parse: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (text.length > LONGEST_TEXT) return parse(text);
    if (results.size >= MOST_ENTRIES) results.clear();
    const result = results.get(text) ?? parse(text);
    results.set(text, result);
    return result;
  };
}
