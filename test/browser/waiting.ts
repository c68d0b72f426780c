import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";

/** Only a guard against a hang. Playwright's own 30 s can run out on a busy machine. */
export const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 120_000);
const POLL_MS = 50;

/** Waits for what the page gives to be the expected value. It polls from Node, so the page's CSP plays no part. */
export async function expectToBecome(read, expected) {
  const deadline = Date.now() + PATIENCE_MS;
  let actual = await read();
  while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline) {
    await sleep(POLL_MS);
    actual = await read();
  }
  expect(actual).toEqual(expected);
}

/** Clicks a button, and gives the label that it takes next, however briefly. */
export async function labelAfterClick(button) {
  const watch = await button.evaluateHandle((element) => ({
    label: new Promise((resolve) =>
      new MutationObserver(() => resolve(element.textContent)).observe(element, {
        subtree: true,
        childList: true,
        characterData: true,
      }),
    ),
  }));
  await button.click();
  return watch.evaluate(({ label }) => label);
}

/** Types in a search box, and takes the best match. Enter does nothing until the choices have loaded. */
export async function pickIn(box, words) {
  await box.fill(words);
  await expectToBecome(() => box.getAttribute("aria-expanded"), "true");
  await box.press("Enter");
}
