/** A page's dense id: pages count from 0 in order of first appearance. Names are for input and output only. */
export type Page = number;
export type Frame = number;

/** Stands for no page, no frame, or a next use that never comes. */
export const none = -1;

/** The bits of a page table entry, from bit 0 up. */
export const bitNames = ['present', 'use', 'dirty', 'lock'] as const;
export type BitName = typeof bitNames[number];

export const processStates = ['ready', 'running', 'blocked', 'suspended', 'done', 'killed'] as const;
export type ProcessState = typeof processStates[number];

/** The numbers that a decision rested on, by name. */
export type Facts = Record<string, number>;

/** Why something was done, as data. The rule's name picks a sentence, and the facts fill it in. */
export type Why = {rule: string; facts?: Facts};
