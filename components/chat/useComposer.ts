import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { filesArrived } from '@/components/inbox/attachFiles';
import { attempt } from '@/components/ui/toasts';
import { readDraft, saveDraft } from '@/lib/chats/drafts';
import { listInbox } from '@/lib/inbox/list';
import { hint } from '@/lib/platform/commands';
import { messageOf } from '@/lib/store/input-error';
import type { InboxItem } from '@/lib/store/records/document';

export interface ComposerState {
  text: string;
  inbox: InboxItem[];
  /** Send was pressed, and waits for a file to be read or for the reply to end. */
  waiting: boolean;
  error: string | null;
  type: (text: string) => void;
  send: () => void;
  cancelSend: () => void;
  /** Sends a starter, or adds it to what the user has already typed. */
  pick: (starter: string) => void;
}

const WARM_UP_EVERY_MS = 1000;

/** It brings the write path and every record's schema, so it loads as the user types. */
const loadSend = (): Promise<typeof import('@/lib/chats/send')> => import('@/lib/chats/send');

export function useComposer(chatId: string | null, runningId: string | null): ComposerState {
  const { db, go, target } = usePanel();
  const inbox = useQuery(listInbox) ?? [];
  const [text, setText] = useState('');
  const [waiting, setWaiting] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const latest = useRef(text);
  const textBelongsTo = useRef<string | null>(undefined);
  const sending = useRef(false);
  const show = useRef((next: string): void => {
    latest.current = next;
    setText(next);
  }).current;

  // Before the field shows: a plain effect can run after the first keys, and would clear them.
  useLayoutEffect(() => {
    if (textBelongsTo.current === chatId) return;
    textBelongsTo.current = chatId;
    show('');
    setWaiting(false);
    setError(null);
    const restoreDraft = async (): Promise<void> => {
      const { text: saved } = await readDraft(db, chatId);
      if (textBelongsTo.current !== chatId || !saved) return;
      const typed = latest.current;
      show(saved + typed);
      // Those keys have been stored in the draft's place.
      if (typed) await saveDraft(db, chatId, { text: saved + typed });
    };
    attempt(restoreDraft());
  }, [db, chatId, show]);

  // The worker starts and reads ahead while the user types, and not after Enter.
  const warmedAt = useRef(0);
  const getReady = (): void => {
    if (Date.now() - warmedAt.current < WARM_UP_EVERY_MS) return;
    warmedAt.current = Date.now();
    attempt(loadSend());
    hint('warm-up', { chatId });
  };

  const type = (next: string): void => {
    show(next);
    setError(null);
    getReady();
    attempt(saveDraft(db, textBelongsTo.current ?? null, { text: next }));
  };

  const deliver = async (): Promise<void> => {
    const sent = latest.current;
    const { sendDraft } = await loadSend();
    await filesArrived();
    const storing = sendDraft(db, chatId, sent);
    // Told now, the worker reads as soon as this write ends.
    hint('start-jobs', {});
    const outcome = await storing;
    setWaiting(outcome === 'must-wait');
    if (typeof outcome === 'string') return;
    const id = outcome.chatId;
    if (textBelongsTo.current !== chatId) return;
    textBelongsTo.current = id;
    // Whatever was typed in the meantime begins the next message.
    const rest = latest.current.startsWith(sent) ? latest.current.slice(sent.length) : latest.current;
    // No needless write here: the worker's reads would wait behind it.
    if (rest) type(rest);
    else show('');
    setError(null);
    if (id !== chatId || target) go({ chatId: id });
  };

  const send = (): void => {
    if (sending.current) return;
    sending.current = true;
    deliver()
      .finally(() => {
        sending.current = false;
      })
      .catch((failure: unknown) => setError(messageOf(failure)));
  };

  const isBlocked = runningId !== null || inbox.some(({ reading }) => reading.state === 'unread');
  const sendWhenFree = useEffectEvent(send);
  useEffect(() => {
    if (!waiting || isBlocked) return;
    sendWhenFree();
    // The live queries can be a moment behind the database, or miss a wait that was over quickly.
    const timer = setInterval(sendWhenFree, 250);
    return () => clearInterval(timer);
  }, [waiting, isBlocked]);

  const pick = (starter: string): void => {
    const typed = latest.current.trim();
    type(typed ? `${typed}\n${starter}` : starter);
    if (!typed) send();
  };
  return { text, inbox, waiting, error, type, send, pick, cancelSend: () => setWaiting(false) };
}
