import type { Grid } from './tables';

function statesMoreRows({ cells, rows }: Grid): boolean {
  const row = rows.at(-1)?.element;
  const stated = Number(row?.closest('[aria-rowcount]')?.ariaRowCount ?? row?.ariaSetSize ?? 0);
  return stated === -1 || stated > Math.max(cells.length, rows.length) + 1;
}

/** A virtual list keeps room for the rows that it has not drawn. */
function keepsRoom({ rows }: Grid): boolean {
  const last = rows.at(-1)?.element;
  if (!last || rows.length > 500) return false;
  const drawn = rows.reduce((sum, { element }) => sum + element.getBoundingClientRect().height, 0);
  const text = rows.reduce((sum, { element }) => sum + element.textContent.length, 0);
  for (let holder = last.parentElement; holder; holder = holder.parentElement) {
    if (holder.localName === 'body' || holder.textContent.length > text * 1.5) return false;
    const sized = [holder, holder.firstElementChild, holder.lastElementChild].some((element) =>
      /height|padding/.test(element?.getAttribute('style') ?? ''),
    );
    const scrolls = holder.scrollHeight > holder.clientHeight + 1;
    if ((sized || scrolls) && holder.scrollHeight > drawn * 1.5 + 300) return true;
  }
  return false;
}

export function isPartial(grid: Grid): boolean {
  return statesMoreRows(grid) || keepsRoom(grid);
}
