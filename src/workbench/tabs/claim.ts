export type Release = () => void;

/** Takes a tab for this window alone. Gives nothing where another window has it. */
export type Claim = (id: string) => Promise<Release | undefined>;

/** The browser lets go of a lock when its window closes or crashes. */
export const claimByLock: Claim = async (id) => {
  try {
    return await new Promise((answer, fail) => {
      navigator.locks
        .request(`qlab.tab.${id}`, { ifAvailable: true }, (lock) =>
          lock ? new Promise<void>((release) => answer(release)) : answer(undefined),
        )
        .catch(fail);
    });
  } catch {
    // Plain HTTP has no locks. Two windows may then show one tab, and `TabSet` keeps both texts.
    return () => undefined;
  }
};
