// The view is kept in the page's address, so that a reload or a bookmark returns to it. The file may have been
// written anew since then, so choices are kept by their names, and a name that is gone counts for nothing.
const kept = new URLSearchParams(location.hash.slice(1));

/** ms. Safari refuses to change the address more than three times a second. */
const RETRY = 1000;
let retry: ReturnType<typeof setTimeout> | undefined;

export function recalled(key: string): string | undefined {
  return kept.get(key) ?? undefined;
}

/** The place of what was kept among these names, if it is one of them. */
export function recalledIndex(key: string, names: readonly string[]): number | undefined {
  const index = names.findIndex((name) => name === recalled(key));
  return index < 0 ? undefined : index;
}

export function keep(choices: Readonly<Record<string, string | undefined>>): void {
  for (const [key, value] of Object.entries(choices)) {
    if (value === undefined) kept.delete(key);
    else kept.set(key, value);
  }
  const write = (): void => history.replaceState(null, '', `#${kept.toString()}`);
  clearTimeout(retry);
  try {
    write();
  } catch {
    // A frame without an address, as in a notebook, always refuses.
    if (location.protocol !== 'about:') retry = setTimeout(write, RETRY);
  }
}
