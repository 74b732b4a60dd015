import * as z from 'zod';
import { localDate } from '../../finance/dates';
import type { Currency } from '../../finance/money';
import { type Feed, plainDecimal } from '../feed';

/** By CoinGecko's ids. All are fetched together: one request serves every signal, and names none. */
export const COINS: Record<string, string> = {
  bitcoin: 'Bitcoin',
  ethereum: 'Ether',
  solana: 'Solana',
  ripple: 'XRP',
  binancecoin: 'BNB',
  cardano: 'Cardano',
  dogecoin: 'Dogecoin',
  litecoin: 'Litecoin',
  chainlink: 'Chainlink',
  polkadot: 'Polkadot',
  tether: 'Tether',
  'usd-coin': 'USDC',
};

/** What a holding of each is called. */
export const COIN_OF_SYMBOL: Record<string, string> = {
  BTC: 'bitcoin',
  ETH: 'ethereum',
  SOL: 'solana',
  XRP: 'ripple',
  BNB: 'binancecoin',
  ADA: 'cardano',
  DOGE: 'dogecoin',
  LTC: 'litecoin',
  LINK: 'chainlink',
  DOT: 'polkadot',
  USDT: 'tether',
  USDC: 'usd-coin',
};

const bodySchema = z.record(z.string(), z.record(z.string(), z.number().nullable()));

export function coinPrices(currency: Currency): Feed {
  const code = currency.toLowerCase();
  return {
    source: 'coingecko',
    name: currency,
    path: `/api/v3/simple/price?ids=${Object.keys(COINS).join()}&vs_currencies=${code}&include_last_updated_at=true`,
    lifetimeHours: 0.25,
    read: (body) =>
      Object.fromEntries(
        Object.entries(bodySchema.parse(JSON.parse(body))).flatMap(
          ([coin, { [code]: price, last_updated_at: at }]) =>
            price && price > 0 && at
              ? [[coin, { value: plainDecimal(price), date: localDate(at * 1000), currency }]]
              : [],
        ),
      ),
  };
}
