import type { ReactNode } from 'react';

const FIGURE = /^[-−+(]?\s*(?:[A-Z]{0,3}\p{Sc}?\s*)[-−]?\d[\d.,'’\s]*\s*(?:[%kM)]|\p{Sc}|[A-Z]{3})?$/u;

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
    return {
      name,
      column,
      className: cells.length > 0 && cells.every(isFigure) ? 'whitespace-nowrap text-right' : '',
    };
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
