export const FILING_STATUSES = ['single', 'joint', 'separate', 'head_of_household'] as const;
export type FilingStatus = (typeof FILING_STATUSES)[number];

/** Whole dollars. Each list gives the top of every band but the last. */
export interface TaxFigures {
  standard: number;
  /** Added to the standard deduction for each person who is 65 or older, and for each who is blind. */
  extra: number;
  ordinary: number[];
  gains: number[];
}

export const ORDINARY_RATES = ['10', '12', '22', '24', '32', '35', '37'];
export const GAINS_RATES = ['0', '15', '20'];

export const INVESTMENT_TAX_RATE = '3.8';
export const INVESTMENT_TAX_ABOVE: Record<FilingStatus, number> = {
  single: 200_000,
  joint: 250_000,
  separate: 125_000,
  head_of_household: 200_000,
};

/** From PSLmodels/Tax-Calculator, `taxcalc/policy_current_law.json`, August 2026. */
export const TAX_YEARS: Record<number, Record<FilingStatus, TaxFigures>> = {
  2025: {
    single: {
      standard: 15_750,
      extra: 2_000,
      ordinary: [11_925, 48_475, 103_350, 197_300, 250_525, 626_350],
      gains: [48_350, 533_400],
    },
    joint: {
      standard: 31_500,
      extra: 1_600,
      ordinary: [23_850, 96_950, 206_700, 394_600, 501_050, 751_600],
      gains: [96_700, 600_050],
    },
    separate: {
      standard: 15_750,
      extra: 1_600,
      ordinary: [11_925, 48_475, 103_350, 197_300, 250_525, 375_800],
      gains: [48_350, 300_000],
    },
    head_of_household: {
      standard: 23_625,
      extra: 2_000,
      ordinary: [17_000, 64_850, 103_350, 197_300, 250_500, 626_350],
      gains: [64_750, 566_700],
    },
  },
  2026: {
    single: {
      standard: 16_100,
      extra: 2_050,
      ordinary: [12_400, 50_400, 105_700, 201_775, 256_225, 640_600],
      gains: [49_450, 545_500],
    },
    joint: {
      standard: 32_200,
      extra: 1_650,
      ordinary: [24_800, 100_800, 211_400, 403_550, 512_450, 768_700],
      gains: [98_900, 613_700],
    },
    separate: {
      standard: 16_100,
      extra: 1_650,
      ordinary: [12_400, 50_400, 105_700, 201_775, 256_225, 384_350],
      gains: [49_450, 306_850],
    },
    head_of_household: {
      standard: 24_150,
      extra: 2_050,
      ordinary: [17_700, 67_450, 105_700, 201_750, 256_200, 640_600],
      gains: [66_200, 579_600],
    },
  },
};
