import fc from "fast-check";

/** Inside a property, a mismatch must throw for the case to be shrunk. */
export const same = (actual, expected) => throwUnless(actual).toEqual(expected);

/** Jasmine cuts a long message short, so the cause of a failure is reported by itself. */
export async function holdsAlways(...parts) {
  const details = await fc.check(fc.asyncProperty(...parts));
  expect(details.failed)
    .withContext(`${details.errorInstance?.message}\n${fc.defaultReportMessage(details)}`)
    .toBeFalse();
}
