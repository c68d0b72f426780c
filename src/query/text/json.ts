const LONG_NUMBER = /:\s*-?\d{16}/;
const TEXT_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/** As `JSON.parse`, except that a whole number that a double cannot hold becomes text, and so keeps every digit. */
export const parseJson = (json: string): unknown =>
  JSON.parse(
    LONG_NUMBER.test(json)
      ? json.replace(TEXT_OR_NUMBER, (token) =>
          /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
        )
      : json,
  );

const DIGITS_IN_DOUBLE = 15;

/** The same for numbers with a fraction too. */
export const parseJsonWithDigits = (json: string): unknown =>
  JSON.parse(
    json.replace(TEXT_OR_NUMBER, (token) =>
      !token.startsWith('"') && token.length > DIGITS_IN_DOUBLE ? `"${token}"` : token,
    ),
  );
