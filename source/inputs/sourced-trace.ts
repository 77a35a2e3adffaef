import type {WrittenOptions} from '../options/parse.ts';
import type {Trace} from '../traces/trace.ts';

/** A trace that knows where it came from, so that a saved scenario can name the source instead of every access. */
export type SourcedTrace = Trace & {
	/** The keys of a scenario that give this trace again: a file or a workload, with their options. */
	readonly origin?: Partial<WrittenOptions>;
	/** The same for each scheduled process. One whose references were typed has none. */
	readonly processOrigins?: ReadonlyArray<Partial<WrittenOptions> | undefined>;
	/** For a traced program that is in no file yet: the contents of the file that `origin` lacks. */
	readonly unsaved?: () => Uint8Array;
};
