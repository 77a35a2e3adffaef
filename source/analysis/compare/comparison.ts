// The stages of a comparison, in order: plan the runs, make them, then add trials and OPT's faults to the results.
export {possible, usefulFrames, type Plan} from './plan.ts';
export {runAll} from './run-all.ts';
export {addTrials} from './trials.ts';
export {addOptimal} from './optimal.ts';
export type {Result} from './result.ts';
