export const VERDICT_TITLES = {
  pass: 'Pass',
  warn: 'Pass with warnings',
  fail: 'Fail',
  incomplete: 'Incomplete',
} as const;
