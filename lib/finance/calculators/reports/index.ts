import type { Calculator } from './calculator';
import { debts } from './debts';
import { growth } from './growth';
import { loan } from './loan';
import { retirement } from './retirement';
import { saving } from './saving';
import { usTax } from './us-tax';

/** Each has a form in Money, and is a choice of the tool `run_calculator`. */
export const CALCULATORS: Calculator[] = [growth, saving, loan, debts, retirement, usTax];
