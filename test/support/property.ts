import fc from "fast-check";

/** Inside a property, a mismatch must throw for the case to be shrunk. */
export const same = (actual, expected) => throwUnless(actual).toEqual(expected);

export const holdsAlways = (...parts) => holdsInFewerRuns(1, ...parts);

/** For a property whose runs are dear. Jasmine cuts a long message short, so the cause of a failure is reported by itself. */
export async function holdsInFewerRuns(divisor, ...parts) {
  const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / divisor);
  const details = await fc.check(fc.asyncProperty(...parts), { numRuns });
  expect(details.failed)
    .withContext(`${details.errorInstance?.message}\n${fc.defaultReportMessage(details)}`)
    .toBeFalse();
}
