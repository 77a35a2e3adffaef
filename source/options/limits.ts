/** Input past one of these is refused before memory is set aside for it. */
export const limits = {
	accesses: 100_000_000,
	pages: 16_777_216,
	frames: 16_777_216,
	nameLength: 64,
	processes: 256,
	scenarioBytes: 1_000_000,
	/** TLB entries, cached pages, and pages read ahead. */
	entries: 65_536,
	/** Rows of a given page table, and frames that are named. */
	givenEntries: 1_048_576,
	/** The highest count of a clock. */
	clockCount: 255,
	skippedLines: 1_000_000,
	runs: 1_000_000,
	pageSize: 2 ** 32,
	memoryBytes: 2 ** 64,
	/** Of a traced program: its distinct instructions, a name in it, its source, and all of that as JSON. */
	instructions: 2 ** 21,
	programNameLength: 1000,
	programSourceBytes: 2 ** 24,
	programDescriptionBytes: 2 ** 27,
	variants: 1000,
	/** A worksheet is filled in by hand. */
	worksheetFrames: 16,
	worksheetPages: 50,
	worksheetAccesses: 100,
} as const;
