import * as z from 'zod';
import type { Database } from '../store/database';

export const SAMPLE_DATABASE = 'neocash-sample';

/** `left` lasts until the service worker has deleted the sample. */
const sampleStateSchema = z.enum(['open', 'left']).optional();
type SampleState = z.infer<typeof sampleStateSchema>;

/** The sample is offered only on the first screen, so while it is open the user's own database holds no records. */
export async function sampleState(own: Database): Promise<SampleState> {
  return sampleStateSchema.parse((await own.settings.get('sample'))?.value);
}

export async function setSampleState(own: Database, value: SampleState): Promise<void> {
  await (value ? own.settings.put({ id: 'sample', value }) : own.settings.delete('sample'));
}
