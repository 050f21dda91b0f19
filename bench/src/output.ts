/** Three significant digits: no measurement here is more precise than that. */
export function formatNumber(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

export function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  for (const cells of [header, header.map(() => '-'), ...rows])
    console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

export function logProgress(progress: string): void {
  console.error(`… ${progress}`);
}
