/** Times are whole seconds since 1970, in UTC. */
export type Time = number;
export declare const HOUR = 3600;
export declare const DAY = 86400;
/** The time now. Only the top layers ask for it, and everything below takes the time as a parameter. */
export declare function clock(): Time;
export declare function toIso(time: Time): string;
/** Formats a time as YYYYMMDDHHMMSS. */
export declare function toTimestamp(time: Time): string;
/** Formats a time as BIND prints it, with C's ctime in local time: "Mon Dec  7 09:54:52 2026". */
export declare function toCtime(time: Time): string;
/** Reads YYYYMMDD or YYYYMMDDHHMMSS. */
export declare function parseTimestamp(text: string): Time;
/** A length of time in BIND's units. A bare `m` is refused, as BIND does: it could be minutes or months. */
export declare function parseDuration(text: string): number;
/** A zone file's TTL: seconds, or units as in 1h30m. RFC 2181 §8 sets the bound. */
export declare function parseTtl(text: string): number;
/** ISO 8601 (UTC unless it says otherwise), or BIND's forms: a timestamp, Unix time, ctime or `now`, then an offset. */
export declare function parseTime(text: string, now: Time): Time;
/** RFC 4034 §3.1.5: signature times are serial numbers (RFC 1982), so each means the moment nearest to `now`. */
export declare function fromSerial(serial: number, now: Time): Time;
/** Formats a length of time for a message, rounded up so that a wait is never too short. */
export declare function formatDuration(seconds: number): string;
