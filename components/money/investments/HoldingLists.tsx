import type { ReactNode } from 'react';
import { Group, RowText } from '@/components/ui/layout';
import { RowButton } from '@/components/ui/Screen';
import { dayName, signedMoney } from '@/components/ui/words';
import { formatMoney } from '@/lib/finance/money';
import type { Holding, Portfolio } from '@/lib/investments/portfolio';
import { AsOf } from '../parts/AsOf';

const figure = (decimal: string, minimumFractionDigits = 0): string =>
  Number(decimal).toLocaleString(undefined, { minimumFractionDigits, maximumFractionDigits: 8 });

function HoldingRow({ holding }: { holding: Holding }): ReactNode {
  const { name, symbol, quantity, price, value, gain, pricedAt, isStale, assetClass } = holding;
  const { currency } = holding.account;
  const units = quantity && (price ? `${figure(quantity)} × ${figure(price, 2)}` : figure(quantity));
  const detail = (
    <>
      {[symbol, units].filter(Boolean).map((part) => `${part} · `)}
      <span className={`whitespace-nowrap ${isStale ? 'text-warn' : ''}`}>
        {isStale && 'old price, '}
        {dayName(pricedAt)}
      </span>
      {!assetClass && <span className="block font-medium text-accent">Choose its class</span>}
    </>
  );
  const aside =
    gain === null ? (
      assetClass !== 'cash' && 'Cost unknown'
    ) : (
      <span className={gain < 0 ? 'text-danger' : 'text-accent'}>{signedMoney(gain, currency)}</span>
    );
  return <RowText name={name} value={formatMoney(value, currency)} detail={detail} aside={aside} />;
}

interface Props {
  portfolio: Portfolio;
  onOpen: (what: { holding?: Holding; accountId?: string }) => void;
}

export function HoldingLists({ portfolio: { accounts, holdings }, onOpen }: Props): ReactNode {
  return accounts.map(({ account: { id, name, currency }, worth, isStale }) => (
    <Group key={id} title={name} aside={worth && formatMoney(worth.amount, currency)}>
      {holdings
        .filter(({ account }) => account.id === id)
        .map((holding) => (
          <li key={holding.at}>
            <RowButton onClick={() => onOpen({ holding })}>
              <HoldingRow holding={holding} />
            </RowButton>
          </li>
        ))}
      {worth && worth.cash !== 0 && (
        <li className="flex px-3.5 py-2.5">
          <RowText name="Cash" value={formatMoney(worth.cash, currency)} />
        </li>
      )}
      {(worth?.unlisted !== 0 || worth.positions.length === 0) && (
        <li>
          <RowButton onClick={() => onOpen({ accountId: id })}>
            <RowText
              name={worth && worth.unlisted < 0 ? 'Change in the stated total' : 'Not listed yet'}
              value={worth && formatMoney(worth.unlisted, currency)}
              detail={<AsOf date={worth?.asOf ?? null} isStale={isStale} />}
              aside={<span className="font-medium text-accent">List a holding</span>}
            />
          </RowButton>
        </li>
      )}
    </Group>
  ));
}
