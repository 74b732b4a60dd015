import {
  Bell,
  Library,
  type LucideIcon,
  MessageCircle,
  Search,
  Settings,
  Target,
  Wallet,
} from 'lucide-react';
import { type ComponentType, lazy, type ReactNode, Suspense, useState } from 'react';
import { useChatOnCapture } from '@/components/capture/useChatOnCapture';
import { ChatScreen } from '@/components/chat/ChatScreen';
import { BADGE_ID, SignalsBadge } from '@/components/signals/SignalsBadge';
import { IconButton } from '@/components/ui/Button';
import { ErrorBoundary } from '@/components/ui/ErrorBoundary';
import { onDemand } from '@/components/ui/onDemand';
import { Loading } from '@/components/ui/Screen';
import { Toasts } from '@/components/ui/toasts';
import type { PanelLocation } from '@/lib/settings/location';
import { usePanel } from './context';
import { useDestination } from './useDestination';

type Place = PanelLocation['place'];

const PLACES: Record<Place, { name: string; icon: LucideIcon; screen: ComponentType }> = {
  chat: { name: 'Chat', icon: MessageCircle, screen: ChatScreen },
  money: {
    name: 'Money',
    icon: Wallet,
    screen: onDemand(() => import('@/components/money/MoneyScreen'), <Loading />),
  },
  goals: {
    name: 'Goals',
    icon: Target,
    screen: onDemand(() => import('@/components/goals/GoalsScreen'), <Loading />),
  },
  signals: {
    name: 'Signals',
    icon: Bell,
    screen: onDemand(() => import('@/components/signals/SignalsScreen'), <Loading />),
  },
  library: {
    name: 'Library',
    icon: Library,
    screen: onDemand(() => import('@/components/library/LibraryScreen'), <Loading />),
  },
  settings: {
    name: 'Settings',
    icon: Settings,
    screen: onDemand(() => import('@/components/settings/SettingsScreen'), <Loading />),
  },
};
const IN_NAVIGATION: Place[] = ['chat', 'money', 'goals', 'signals', 'library'];

const BackupReminder = lazy(() => import('@/components/backup/BackupReminder'));
const SearchDialog = onDemand(() => import('@/components/search/SearchDialog'));

const SampleBar = lazy(() => import('@/components/sample/SampleBar'));

function Navigation(): ReactNode {
  const { location, go } = usePanel();
  return (
    <nav
      aria-label="Places"
      className="flex border-t bg-paper px-1 md:w-48 md:flex-col md:gap-1 md:border-t-0 md:border-r md:p-3"
    >
      <p className="mb-4 hidden items-center gap-2 px-2 font-display font-medium text-lg md:flex">
        <img src="/icon.svg" alt="" className="size-7" />
        NeoCash
      </p>
      {IN_NAVIGATION.map((place) => {
        const { name, icon: Icon } = PLACES[place];
        return (
          <button
            key={place}
            type="button"
            aria-current={location.place === place ? 'page' : undefined}
            aria-describedby={place === 'signals' ? BADGE_ID : undefined}
            onClick={() => go({ place })}
            className="group flex flex-1 flex-col items-center gap-0.5 rounded-xl py-1.5 font-medium text-[11px] text-muted hover:text-ink focus-visible:-outline-offset-2 aria-[current]:text-accent md:flex-none md:flex-row md:gap-0 md:text-sm md:aria-[current]:bg-accent-soft"
          >
            <span className="relative grid h-6.5 w-11 place-items-center rounded-full transition-colors group-aria-[current]:bg-accent-soft">
              <Icon className="size-4.5" />
              {place === 'signals' && <SignalsBadge />}
            </span>
            {name}
          </button>
        );
      })}
    </nav>
  );
}

export function Shell(): ReactNode {
  const { db, own, location, go } = usePanel();
  useChatOnCapture();
  useDestination();
  const [searching, setSearching] = useState(false);
  const { name, screen: Current } = PLACES[location.place];
  return (
    <div className="flex h-dvh flex-col overflow-hidden md:flex-row-reverse">
      <div className="flex min-h-0 min-w-0 flex-1 flex-col">
        <Suspense>{db !== own && <SampleBar />}</Suspense>
        <header className="flex h-11 shrink-0 items-center gap-0.5 pr-2 pl-3.5 md:column md:h-14">
          <h1 className="flex-1 font-display font-medium text-xl">{name}</h1>
          <IconButton label="Search" icon={Search} onClick={() => setSearching(true)} />
          <IconButton
            label="Settings"
            icon={Settings}
            aria-pressed={location.place === 'settings'}
            onClick={() => go({ place: 'settings' })}
          />
        </header>
        <Suspense>{db === own && <BackupReminder />}</Suspense>
        <main className="flex min-h-0 flex-1 flex-col">
          <ErrorBoundary key={location.place}>
            <Suspense fallback={<Loading />}>
              <Current />
            </Suspense>
          </ErrorBoundary>
        </main>
        <Toasts />
      </div>
      <Navigation />
      <Suspense>{searching && <SearchDialog onClose={() => setSearching(false)} />}</Suspense>
    </div>
  );
}
