import fc from "fast-check";

/** Inside a property, a mismatch must throw for the case to be shrunk. */
export const same = (actual, expected) => throwUnless(actual).toEqual(expected);

export const holdsAlways = (...parts) => expectAsync(fc.assert(fc.asyncProperty(...parts))).toBeResolved();
