/** One UTF-16 unit as JSON and YAML escape it. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** JSON in printable ASCII. It must have no layout between its tokens. */
export function inAscii(json: string): string {
  return json.replace(/[^ -~]/g, unicodeEscape);
}
