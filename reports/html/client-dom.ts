// Runs in the browser. Each function is sent as its source, so it may use nothing from outside itself.

export type Child = Node | string | false | undefined;

/** Strings become text nodes: nothing in the page's script parses markup. */
export function createElement(tag: string, attributes: Record<string, string>, ...children: Child[]): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

/** Makes a table one tab stop, with arrow keys inside. Call what it returns when the table has new rows. */
export function enableArrowKeys(table: HTMLTableElement): () => void {
  const steps: Record<string, [down: number, right: number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
  };
  let stop: HTMLElement | undefined;
  const setStop = (control: HTMLElement | undefined): void => {
    if (stop) stop.tabIndex = -1;
    stop = control;
    if (stop) stop.tabIndex = 0;
  };
  table.addEventListener('focusin', ({ target }) => setStop(target as HTMLElement));
  table.addEventListener('keydown', (event) => {
    const step = steps[event.key];
    const from = (event.target as HTMLElement).closest<HTMLTableCellElement>('td, th');
    if (!step || !from || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    let [row, column] = [(from.parentElement as HTMLTableRowElement).rowIndex, from.cellIndex];
    do {
      [row, column] = [row + step[0], column + step[1]];
      const control = table.rows[row]?.cells[column]?.querySelector<HTMLElement>('a, button');
      if (control) return control.focus();
    } while (table.rows[row] && table.rows[0]!.cells[column]);
  });
  return () => {
    const controls = table.querySelectorAll<HTMLElement>('a, button');
    for (const control of controls) control.tabIndex = -1;
    setStop(controls[0]);
  };
}

/** A block of text with a button that copies it. */
export function createCopyable(el: typeof createElement, label: string, text: string): HTMLElement {
  const block = el('pre', {}, text);
  const button = el('button', { type: 'button', 'aria-label': `Copy the ${label}` }, 'Copy');
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = 'Copied';
    } catch {
      getSelection()?.selectAllChildren(block);
      button.textContent = 'Selected';
    }
  });
  return el('div', { class: 'copyable' }, block, button);
}
