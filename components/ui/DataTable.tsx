import type { ReactNode } from 'react';

const FIGURE = /^[-−+(]?\s*(?:[A-Z]{0,3}\p{Sc}?\s*)[-−]?\d[\d.,'’\s]*\s*(?:[%kM)]|\p{Sc}|[A-Z]{3})?$/u;

/** A column of dates, say, stays on one line, and the words beside it wrap. */
const LONGEST_UNBROKEN = 12;

export function isFigure(text: string): boolean {
  return FIGURE.test(text.trim());
}

export function TableFrame({ children }: { children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <div tabIndex={0} className="relative overflow-x-auto rounded-xl border bg-surface">
      <table className="data-table">{children}</table>
    </div>
  );
}

interface DataTableProps {
  columns: string[];
  rows: string[][];
  /** Makes each row's first cell a button. */
  onSelect?: (row: number) => void;
}

export function DataTable({ columns, rows, onSelect }: DataTableProps): ReactNode {
  const aligned = columns.map((name, column) => {
    const cells = rows.flatMap((row) => row[column] || []);
    const isShort = cells.every((cell) => cell.length <= LONGEST_UNBROKEN);
    const look = cells.length > 0 && cells.every(isFigure) ? 'whitespace-nowrap text-right' : '';
    return { name, column, className: look || (isShort ? 'whitespace-nowrap' : '') };
  });
  return (
    <TableFrame>
      <thead>
        <tr>
          {aligned.map(({ name, column, className }) => (
            <th key={column} className={className}>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...rows.entries()].map(([place, row]) => (
          <tr key={place}>
            {aligned.map(({ column, className }) => (
              <td key={column} className={className}>
                {onSelect && column === 0 ? (
                  <button
                    type="button"
                    className="text-left text-accent hover:underline"
                    onClick={() => onSelect(place)}
                  >
                    {row[column]}
                  </button>
                ) : (
                  row[column]
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}
