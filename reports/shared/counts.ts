/** With commas between thousands, whatever the locale. */
export function numeral(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${numeral(count)} ${count === 1 ? noun : plural}`;
}
