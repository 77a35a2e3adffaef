// `npm test` makes every kind of check, on fewer cases. With THOROUGH=1, as in CI, it takes them all.
import process from 'node:process';
import {test} from 'vitest';

const isThorough = Boolean(process.env.THOROUGH);

/** The share of a property's cases, or of a table of slow ones, that is tried. */
export const share = isThorough ? 1 : 1 / 4;

export const firstShareOf = cases => cases.slice(0, Math.ceil(share * cases.length));

/** As `test.each`, for cases that each start a process or read megabytes. */
export const eachSlowCase = cases => test.each(firstShareOf(cases));

/** For a slow test, where a quicker one beside it makes the same kind of check. */
export const thoroughTest = test.runIf(isThorough);
