import { json, markup, plain } from '../shared/escape.js';

/** Markup that is already safe. */
export class Html {
  constructor(readonly source: string) {}
}

type Content = Html | string | number | false | undefined | Content[];

function sourceOf(content: Content): string {
  if (content instanceof Html) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  return content === false || content === undefined ? '' : markup(plain(String(content)));
}

/** Whatever is put into this template is text, unless it came from the template itself. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.map((part, at) => part.replace(/\s*\n\s*/g, ' ') + sourceOf(contents[at])).join(''));
}

export function dataScript(id: string, data: unknown): Html {
  return new Html(`<script type="application/json" id="${id}">${json(data).replaceAll('<', '\\u003c')}</script>`);
}

/** A link to a view of the page. docs/reports.md lists the keys. */
export function viewLink(view: Record<string, string>): string {
  return `#${new URLSearchParams(Object.entries(view).map(([key, value]) => [key, plain(value)]))}`;
}
