/** Where a record or a fault stands. `file` is a path, or the name of an input that holds text. */
export interface Place {
    file: string;
    line?: number;
}
export type ErrorCode = 'input' | 'token' | 'verify' | 'write';
export declare function formatPlace({ file, line }: Place): string;
/** Every failure that the user can correct. Its text never quotes anything that may be a secret. */
export declare class KeysetError extends Error {
    readonly reason: string;
    readonly place?: Place | undefined;
    readonly code: ErrorCode;
    readonly name = "KeysetError";
    /** `reason` is the message without its place. */
    constructor(reason: string, place?: Place | undefined, code?: ErrorCode);
}
/** Runs `parse`, and gives a place to an error that has none yet. */
export declare function at<T>(place: Place, parse: () => T): T;
/** Lets any error fly on that is not a fault in the input. */
export declare function asFault(error: unknown): KeysetError;
/** Runs `work`, and returns a fault in the input in place of throwing it. */
export declare function orFault<T>(work: () => T): T | KeysetError;
/** The fault in the input that stops `work`, if one does. */
export declare function faultIn(work: () => unknown): KeysetError | undefined;
/** A fault in the input, with the zones whose keys it leaves in doubt. None means that nobody can tell which. */
export interface Problem {
    error: KeysetError;
    zones: string[];
}
/** Runs `work`, and turns a fault in the input into a problem, so that the other zones go on. */
export declare function isolate(problems: Problem[], zones: Iterable<string>, work: () => unknown): Promise<void>;
/** An error that is no `KeysetError` is this tool's own fault, and is reported as that. */
export declare function asKeysetError(error: unknown): KeysetError;
/** The system's code for a failure (ENOENT), else its message. */
export declare function causeOf(error: unknown): string;
