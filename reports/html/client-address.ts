// Runs in the browser. The function is sent as its source, so it may use nothing from outside itself.

/** What the page shows: the keys of the address. */
export type View = Record<string, string>;

export interface Address {
  view(): View;
  href(view: View): string;
  /** Changes some keys, and drops those that are empty. Typing in one field is one step for Back. */
  change(keys: View, typing?: string): void;
  closeCell(): void;
  start(): void;
}

interface Step {
  typing?: string;
  /** The step before this one is the same view with no cell open. */
  opened?: boolean;
}

/** The address holds the whole view. `show` is told when the reader has come from elsewhere, and must be led to it. */
export function createAddress(show: (view: View, isArriving: boolean) => void): Address {
  const parse = (hash: string): View =>
    hash.includes('=')
      ? Object.fromEntries(new URLSearchParams(hash.slice(1)))
      : hash.length > 1
        ? { at: hash.slice(1) }
        : {};
  const view = (): View => parse(location.hash);
  const step = (): Step => (history.state as Step | null) ?? {};

  function href(wanted: View): string {
    const keys = Object.entries(wanted).filter(([, value]) => value !== '');
    if (keys.length === 1 && keys[0]![0] === 'at') return `#${keys[0]![1]}`;
    return `#${new URLSearchParams(keys).toString().replaceAll('%2F', '/').replaceAll('%2C', ',')}`;
  }

  function go(wanted: View, state: Step, replaces: boolean, isArriving: boolean = false): void {
    history[replaces || href(wanted) === href(view()) ? 'replaceState' : 'pushState'](state, '', href(wanted));
    show(view(), isArriving);
  }

  function follow(link: View): void {
    const { case: open, on, ...rest } = view();
    const isOpen = open !== undefined && on !== undefined;
    if (link.on !== undefined)
      go({ ...rest, case: link.case!, on: link.on }, isOpen ? step() : { opened: true }, isOpen);
    else go(link.at === undefined ? link : { ...rest, ...link }, {}, false, true);
  }

  function followPlace(isArriving: boolean): void {
    history.replaceState(step(), '');
    show(view(), isArriving);
  }

  return {
    view,
    href,
    change(keys, typing) {
      if (keys.on) follow(keys);
      else
        go(
          { ...view(), at: '', case: '', on: '', ...keys },
          { typing },
          typing !== undefined && step().typing === typing,
        );
    },
    closeCell() {
      if (step().opened) history.back();
      else go({ ...view(), case: '', on: '' }, {}, true);
    },
    start() {
      addEventListener('click', (event) => {
        const target = (event.target as Element).closest('a')?.getAttribute('href');
        if (!target?.startsWith('#') || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        follow(parse(target));
      });
      // A step of the history has its state and its place on the page. An address that was typed has neither.
      addEventListener('popstate', () => followPlace(history.state === null));
      followPlace(true);
    },
  };
}
