import { encodedForUrl, unescaped } from "../../../src/query/text/escapes";
import { locatedOf, sliced, standingFor, textOf, tracedFrom } from "../../../src/query/text/traced";

describe("traced text", () => {
  const source = String.raw`x = "a\tb\u{1F600}c&d"`;
  const pieces = unescaped(source.slice(5, -1), 5);
  const writtenAs = (traced, from, to) => {
    const at = locatedOf(traced).span(from, to);
    return source.slice(at.from, at.to);
  };

  it("knows what was written for each part of a string's value", () => {
    expect(textOf(pieces)).toBe("a\tb😀c&d");
    expect(writtenAs(pieces, 1, 2)).toBe("\\t");
    expect(writtenAs(pieces, 2, 5)).toBe("b\\u{1F600}");
    expect(writtenAs(pieces, 6, 8)).toBe("&d");
  });

  it("keeps its places when it is cut or encoded", () => {
    const encoded = sliced(pieces, 6).flatMap(encodedForUrl);
    expect(textOf(encoded)).toBe("%26d");
    expect(writtenAs(encoded, 1, 2)).toBe("&");
    expect(writtenAs(encoded, 3, 4)).toBe("d");
  });

  it("puts a place past its end at the end", () => {
    expect(locatedOf(pieces).span(8, 9)).toEqual({ from: source.length - 1, to: source.length - 1 });
    expect(locatedOf([], 7).span(0, 0)).toEqual({ from: 7, to: 7 });
  });

  it("has no empty piece", () => {
    expect(
      [tracedFrom(""), standingFor("", pieces[0]), unescaped("\\\n", 0), sliced(pieces, 2, 2)].flat(),
    ).toEqual([]);
  });
});
