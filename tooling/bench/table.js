/** @param {Record<string, unknown>[]} rows */
export function printTable(rows) {
  const columns = Object.keys(rows[0]);
  const cells = [columns, ...rows.map((row) => columns.map((column) => String(row[column] ?? "")))];
  const widths = columns.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  for (const row of cells) {
    const line = row.map((cell, column) => cell.padEnd(widths[column])).join("  ");
    console.log(line.trimEnd());
  }
  console.log();
}
