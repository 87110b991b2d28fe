import picomatch from 'picomatch';

/** Tests a case's id against a glob. An id is no path, so `*` crosses `/`; and an id always matches itself. */
export function idMatcher(glob: string): (id: string) => boolean {
  if (glob === '') return () => false;
  const matches = picomatch(glob, { bash: true, dot: true, nonegate: true, windows: false });
  return (id) => id === glob || matches(id);
}

/** Gives a way to find the ids that a glob matches. It tries only those that begin as the glob does. */
export function idFinder(ids: Iterable<string>): (glob: string) => string[] {
  const sorted = [...ids].sort();
  const firstFrom = (text: string): number => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle]! < text) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return (glob) => {
    if (/^\w[\w/.:-]*$/.test(glob)) return sorted[firstFrom(glob)] === glob ? [glob] : [];
    // A slash or an operator can make the character before it optional.
    const start = glob.includes('|') ? '' : /^(?:\w[\w/-]*)?/.exec(glob)![0].slice(0, -1);
    const near = sorted.slice(firstFrom(start), start === '' ? undefined : firstFrom(`${start}\u{FFFF}`));
    return near.length > 0 ? near.filter(idMatcher(glob)) : [];
  };
}
