/** Where a record or a fault stands. `file` is a path, or the name of an input that holds text. */
export interface Place {
    file: string;
    line?: number;
}
export type ErrorCode = 'input' | 'token' | 'verify' | 'write';
export declare function formatPlace({ file, line }: Place): string;
/** Every failure that the user can mend. Its text never quotes anything that may be a secret. */
export declare class KeysetError extends Error {
    readonly name = "KeysetError";
    readonly code: ErrorCode;
    /** The message without its place. */
    readonly reason: string;
    readonly place: Place | undefined;
    constructor(reason: string, place?: Place, code?: ErrorCode);
}
/** Runs `parse`, and gives a place to an error that has none yet. */
export declare function at<T>(place: Place, parse: () => T): T;
/** Anything else that was thrown is this tool's own fault. */
export declare function asKeysetError(error: unknown): KeysetError;
/** The system's code for a failure (ENOENT), else its message. */
export declare function causeOf(error: unknown): string;
