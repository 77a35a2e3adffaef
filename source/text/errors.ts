/** Bad usage or input. Its message says what, where and the way out; the command prints it and exits with 2. */
export class InputError extends Error {}
