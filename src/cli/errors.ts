/** A mistake in what the user gave. The command prints its message with no stack trace, and exits with 1. */
export class UserError extends Error {}
