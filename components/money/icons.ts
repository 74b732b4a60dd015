import {
  ArrowLeftRight,
  Baby,
  Banknote,
  BriefcaseBusiness,
  Car,
  ChartLine,
  CircleDashed,
  Clapperboard,
  Coins,
  CreditCard,
  Gift,
  GraduationCap,
  HandCoins,
  HeartPulse,
  House,
  Landmark,
  type LucideIcon,
  Percent,
  PiggyBank,
  Plane,
  Receipt,
  Repeat,
  Scissors,
  Shield,
  ShoppingBag,
  ShoppingBasket,
  Tag,
  Utensils,
  Zap,
} from 'lucide-react';
import type { Tile } from '@/components/ui/Screen';
import type { Tone } from '@/components/ui/tones';
import type { AccountKind } from '@/lib/store/records/account';

export const ACCOUNT_ICONS: Record<AccountKind, LucideIcon> = {
  checking: Landmark,
  savings: PiggyBank,
  cash: Banknote,
  card: CreditCard,
  loan: HandCoins,
  investment: ChartLine,
  asset: House,
};

const CATEGORY_ICONS: Record<string, LucideIcon> = {
  groceries: ShoppingBasket,
  dining: Utensils,
  housing: House,
  utilities: Zap,
  transport: Car,
  shopping: ShoppingBag,
  health: HeartPulse,
  insurance: Shield,
  subscriptions: Repeat,
  entertainment: Clapperboard,
  travel: Plane,
  education: GraduationCap,
  family: Baby,
  'personal-care': Scissors,
  giving: Gift,
  loans: HandCoins,
  fees: Receipt,
  taxes: Landmark,
  cash: Banknote,
  'card-payment': CreditCard,
  uncategorised: CircleDashed,
  salary: BriefcaseBusiness,
  interest: Percent,
  'other-income': Coins,
  transfer: ArrowLeftRight,
  trade: ChartLine,
};

/** Kindred categories share a hue. Money that comes in has the accent. */
const HUES: Partial<Record<Tone, string[]>> = {
  amber: ['groceries', 'dining', 'shopping', 'cash'],
  blue: ['housing', 'utilities', 'transport', 'insurance', 'loans'],
  rose: ['health', 'family', 'personal-care', 'giving'],
  olive: ['subscriptions', 'entertainment', 'travel', 'education'],
  plain: ['fees', 'taxes', 'card-payment', 'uncategorised', 'transfer', 'trade'],
};

export function categoryTile(id: string): Tile {
  const tone = (Object.keys(HUES) as Tone[]).find((hue) => HUES[hue]?.includes(id));
  return { icon: CATEGORY_ICONS[id] ?? Tag, tone };
}
