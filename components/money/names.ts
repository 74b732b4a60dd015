import { useQuery } from '@/components/app/context';
import { listAccounts } from '@/lib/ledger/accounts';
import { listCategories } from '@/lib/ledger/categories';
import type { Account } from '@/lib/store/records/account';
import type { Category } from '@/lib/store/records/category';

export interface Names {
  accounts: Account[];
  categories: Category[];
  /** Of an account or a category. */
  nameOf: (id: string) => string;
}

export function useNames(): Names | undefined {
  return useQuery(async (db) => {
    const accounts = await listAccounts(db);
    const categories = await listCategories(db);
    const names = new Map([...accounts, ...categories].map(({ id, name }) => [id, name]));
    return { accounts, categories, nameOf: (id) => names.get(id) ?? '' };
  });
}
