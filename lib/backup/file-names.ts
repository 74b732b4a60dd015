import { localDate } from '../finance/dates';

export function backupName(createdAt: number, isEncrypted: boolean): string {
  return `neocash-${localDate(createdAt)}.zip${isEncrypted ? '.age' : ''}`;
}
