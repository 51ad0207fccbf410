// Tables as spreadsheets save them.
import { CsvError, parse } from 'csv-parse/sync';

export interface Row {
  cells: string[];
  line: number;
}

export const DELIMITERS = [',', ';', '\t', '|'];
/** A cell whose formula failed. It starts as a comment does. */
export const FAILED_CELL = /^\s*#(N\/A|[A-Z/0]+[!?])/;

/** The rows that hold something, or the line at which a quote is left open. */
export function rowsOf(lines: readonly string[], delimiter: string): Row[] | number {
  const rows: Row[] = [];
  let line = 1;
  try {
    parse(lines.join('\n'), {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      on_record(cells: string[], info) {
        // A rule of dashes is no row.
        if (cells.some((cell) => !/^\s*(:?-{3,}:?)?\s*$/.test(cell)))
          rows.push({ cells: cells.map((cell) => cell.trim()), line });
        line = info.lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (error instanceof CsvError) return line;
    throw error;
  }
  return rows;
}
