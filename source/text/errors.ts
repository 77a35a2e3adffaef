/** Bad usage or input. Its message says what, where and the way out; the command prints it and exits with 2. */
export class InputError extends Error {}

/** A dialog shows bad input in its own place, on one line. */
export function asMessage(error: unknown): {error: string} {
	if (error instanceof InputError) {
		return {error: error.message.replaceAll(/\n */g, ' ')};
	}

	throw error;
}
