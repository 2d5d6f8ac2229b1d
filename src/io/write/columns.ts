/** Lines of aligned columns, indented by two spaces. A row's last cell is free to run past its column. */
export function* tableLines(rows: readonly (readonly string[])[]): Iterable<string> {
  const widths: number[] = [];
  for (const row of rows) {
    for (let column = 0; column < row.length - 1; column++) {
      widths[column] = Math.max(widths[column] ?? 0, row[column].length);
    }
  }
  for (const row of rows) {
    const cells = row.map((cell, column) => (column < row.length - 1 ? cell.padEnd(widths[column]) : cell));
    yield `  ${cells.join('  ')}\n`;
  }
}
