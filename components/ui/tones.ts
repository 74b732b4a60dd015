/** A ground and its ink, for pills and icon tiles. The hues tell categories apart, and suit no small text. */
export const TONES = {
  plain: 'bg-sunken text-muted',
  accent: 'bg-accent-soft text-accent',
  warn: 'bg-warn-soft text-warn',
  danger: 'bg-danger-soft text-danger',
  solid: 'bg-accent text-on-accent',
  amber: 'bg-series-2/15 text-series-2',
  blue: 'bg-series-3/15 text-series-3',
  rose: 'bg-series-4/15 text-series-4',
  olive: 'bg-series-5/15 text-series-5',
};
export type Tone = keyof typeof TONES;
