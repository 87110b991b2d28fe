// As much of Markdown as the manual uses.

export interface Block {
  language: string;
  /** The `key=value` words after the language. */
  marks: Record<string, string | undefined>;
  text: string;
}

export interface Step {
  command: string;
  shown: string[];
}

const FENCED = /^```(.*)\n([^]*?)^```$/gm;
const OMITTED = '...';

export function blocksOf(page: string): Block[] {
  return [...page.matchAll(FENCED)].map(([, info, text]) => {
    const [language, ...marks] = info!.split(' ');
    return { language: language!, marks: Object.fromEntries(marks.map((mark) => mark.split('='))), text: text! };
  });
}

export const proseOf = (page: string) => page.replace(FENCED, '');

export const linksOf = (page: string) => [...proseOf(page).matchAll(/\]\(([^)]+)\)/g)].map(([, target]) => target!);

/** As GitHub makes them from the headings. */
export function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

/** The commands of a `console` block, each with the lines under it. */
export function stepsOf({ text }: Block): Step[] {
  return text
    .split(/^\$ /m)
    .slice(1)
    .map((step) => {
      const [command, ...shown] = step.trimEnd().split('\n');
      return { command: command!, shown };
    });
}

/** Whether these are all the lines of the output, where `...` stands for any number of lines and times may differ. */
export function shows(shown: readonly string[], output: string): boolean {
  const steady = (line: string) => line.trimEnd().replace(/\([\d.]+ s\)$/, '(time)');
  const lines = output === '' ? [] : output.trimEnd().split('\n').map(steady);
  const matches = (from: number, at: number): boolean => {
    if (from === shown.length) return at === lines.length;
    if (shown[from] !== OMITTED) return steady(shown[from]!) === lines[at] && matches(from + 1, at + 1);
    for (let next = at; next <= lines.length; next++) if (matches(from + 1, next)) return true;
    return false;
  };
  return matches(0, 0);
}
