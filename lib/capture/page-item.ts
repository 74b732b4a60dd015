import type { Extraction } from '../documents/extraction';
import { PAGE_MEDIA_TYPE, pageContent } from '../documents/page';
import { type Section, toSections } from '../documents/sections';
import { localDate } from '../finance/dates';
import { MAX_PAGE_CHARACTERS } from './limits';
import type { Scope } from './reader/read-page';
import type { FrameReading } from './reading';
import { bareAddress, hostOf } from './sites';

export type PageItem = { name: string; url: string | null; content: Blob; extraction: Extraction };

const PAGING = /\b(?:\d+ ?(?:-|–|to) ?(\d[\d,]*)|page (\d+)) of (\d[\d,]*)\b/gi;

function sectionsOf(text: string): Section[] {
  const parts = text === '' ? [] : toSections(text.split('\n'), () => '');
  return parts.map(({ text }, at) => ({
    label: parts.length > 1 ? `Part ${at + 1}` : 'Page',
    text: text.trimEnd(),
  }));
}

/** The sites of visible frames that nothing was read from. */
export function unreadFrames(readings: FrameReading[]): string[] {
  const read = readings.slice(1).map(({ origin }) => origin);
  return [...new Set(readings.flatMap(({ closedFrames }) => closedFrames))].filter(
    (site) => !read.includes(site),
  );
}

function notesOn(readings: FrameReading[], text: string): string[] {
  const notes = unreadFrames(readings).map((site) =>
    site === 'null'
      ? 'A sealed frame on this page could not be read.'
      : `Part of this page comes from ${hostOf(site)} and could not be read.`,
  );
  for (const { caption, rows } of readings.flatMap(({ partialLists }) => partialLists)) {
    const list = caption ? `The list “${caption}”` : 'A list';
    notes.push(
      `${list} may be partial: the page draws only the rows in view, and ${rows} were read. A downloaded statement has them all.`,
    );
  }
  const count = (digits = ''): number => Number(digits.replaceAll(',', ''));
  const paging = [...text.matchAll(PAGING)].find(([, row, page, total]) => count(row ?? page) < count(total));
  if (paging) notes.push(`The page says “${paging[0]}”, so it may show only part of a list.`);
  if (readings.some(({ truncated }) => truncated)) {
    notes.push(
      `Only the first ${MAX_PAGE_CHARACTERS.toLocaleString('en-US')} characters of this page were read.`,
    );
  }
  if (readings.some(({ asksForPassword }) => asksForPassword) && !/\d[.,]\d\d\b/.test(text)) {
    notes.push('This looks like a sign-in page. Sign in, then send the page that you want.');
  }
  return notes;
}

/** Joins the frames' readings into what waits in the inbox. */
export function pageItem(readings: FrameReading[], scope: Scope, address: string): PageItem {
  const url = bareAddress(address);
  const title = readings[0]?.title.trim().slice(0, 200) || (url ? hostOf(url) : 'this page');
  const name = scope === 'selection' ? `Selection from ${title}` : title;
  const text = readings
    .map((reading) => reading.text)
    .filter(Boolean)
    .join('\n\n')
    .toWellFormed();
  const tables = readings.flatMap(({ structure }) => structure.tables);
  const pairs = readings.flatMap(({ structure }) => structure.pairs);
  return {
    name,
    url,
    content: pageContent({ url: url ?? '', text, tables, pairs }),
    extraction: {
      type: 'page',
      mediaType: PAGE_MEDIA_TYPE,
      title: name,
      date: localDate(),
      sections: sectionsOf(text),
      visual: false,
      notes: notesOn(readings, text),
    },
  };
}
