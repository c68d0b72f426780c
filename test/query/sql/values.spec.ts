import { openOrganization } from "../../support/organization";
import { readerOn } from "../../support/reader";

// Each expected value is worked out from Microsoft's T-SQL reference.
const RESULTS = {
  "CASE WHEN 0 = 0 THEN 0 ELSE 100 / 0 END, IIF(1 = 1, 'a', LEFT('a', -1))": [0, "a"],
  "CAST('Jan 5 2024' AS date), CAST('5 January 2024' AS date), CAST('1/2/24' AS date), CONVERT(date, '01/02/53', 3), CAST('' AS date)":
    ["2024-01-05", "2024-01-05", "2024-01-02", "1953-02-01", "1900-01-01"],
  "CAST('2024-01-01T23:00:00-05:00' AS date), CAST('Jan 5, 2024 1:05PM' AS datetime), CAST('2024-01-01 10:10:40.6' AS datetime2(0))":
    ["2024-01-01", "2024-01-05T13:05:00Z", "2024-01-01T10:10:41Z"],
  "CAST('$1,000.50' AS money), TRY_CAST('300' AS tinyint), ISNULL(CAST(NULL AS decimal(5, 1)), 1.26)": [
    1000.5,
    null,
    1.3,
  ],
  "CAST(1.10 + 1 AS varchar), CAST(10.50 * 100 AS varchar), CAST(ROUND(1.256, 2) AS varchar), CAST(1234567e0 AS varchar)":
    ["2.10", "1050.00", "1.260", "1.23457e+006"],
  "POWER(2.0, 0.5), ROUND(1.005e0, 2), CEILING(1e-40), ABS(-1e-40), CHAR(300), UPPER(N'straße')": [
    1.4,
    1,
    1,
    1e-40,
    null,
    "STRAßE",
  ],
  "7 / 2, -7 / 2, -7 % 3, 7 / 2.0, 6 & 3, 2 + 3 * 4": [3, -3, -1, 3.5, 2, 14],
  "0.1 + 0.2, CAST(2 AS money) / 3, 1 + '2', '1' + '2', 'a' + NULL": [0.3, 0.6666, 3, "12", null],
  "9007199254740993 + 0": ["9007199254740993"],
  "CAST(10.6496 AS int), CAST(CAST(10.6496 AS money) AS int), CAST(-10.5 AS decimal(5, 0))": [10, 11, -11],
  "CAST(1.5 AS decimal(5, 2)) + 0, CAST(CAST(1.5 AS decimal(5, 2)) AS varchar), CAST('abcdef' AS char(3))": [
    1.5,
    "1.50",
    "abc",
  ],
  "TRY_CAST('x' AS int), CAST('true' AS bit), CONVERT(varchar, CAST(1234.5 AS money), 1)": [
    null,
    true,
    "1,234.50",
  ],
  "ROUND(123.4545, 2), ROUND(748.58, -2), ROUND(150.75, 0, 1), ROUND(-2.5, 0)": [123.45, 700, 150, -3],
  "FLOOR(-123.45), CEILING(-123.45), ABS(-1.5), SIGN(-9), POWER(2, 10), POWER(2, -1), SQRT(9)": [
    -124, -123, 1.5, -1, 1024, 0, 3,
  ],
  "LEN('ab  '), LEFT('abc', 5), RIGHT('abc', 2), RIGHT('abc', 0), RIGHT('abc', 9)": [
    2,
    "abc",
    "bc",
    "",
    "abc",
  ],
  "SUBSTRING('abcdef', 2, 3), SUBSTRING('abcdef', 0, 3), SUBSTRING('abc', 9, 1)": ["bcd", "ab", ""],
  "CHARINDEX('IS', 'This is'), CHARINDEX('is', 'This is', 4), CHARINDEX('x', 'abc')": [3, 6, 0],
  "REPLACE('São sao', 'SAO', 'x'), TRIM('  a b '), REVERSE('abc'), REPLICATE('ab', 2)": [
    "x x",
    "a b",
    "cba",
    "abab",
  ],
  "CONCAT('a', NULL, 1), CONCAT_WS('-', 'a', NULL, 'b'), N'it''s'": ["a1", "a-b", "it's"],
  "ISNULL(NULL, 2), COALESCE(NULL, NULL, 3), NULLIF(1, 1), NULLIF(1, NULL), IIF(NULL = NULL, 1, 0)": [
    2,
    3,
    null,
    1,
    0,
  ],
  "CASE 2 WHEN 1 THEN 'a' WHEN 2 THEN 'b' END, CASE WHEN 'á ' = 'A' THEN 1 END": ["b", 1],
  "IIF(1 NOT IN (2, NULL), 1, 0), IIF('50%' LIKE '50!%' ESCAPE '!', 1, 0), IIF('b' LIKE '[^a-c]', 1, 0)": [
    0, 1, 0,
  ],
  "DATEADD(month, 1, '2024-01-31'), DATEADD(hh, -1, '20240101'), DATEADD(dd, DATEDIFF(dd, 0, '2024-03-05 10:00'), 0)":
    ["2024-02-29T00:00:00Z", "2023-12-31T23:00:00Z", "2024-03-05T00:00:00Z"],
  "DATEDIFF(year, '2005-12-31 23:59:59', '2006-01-01'), DATEDIFF(week, '2024-01-06', '2024-01-07')": [1, 1],
  "DATEPART(week, '2007-10-30'), DATEPART(dy, '2007-10-30'), DATEPART(dw, '2007-10-30'), DATENAME(month, '2007-10-30')":
    [44, 303, 3, "October"],
  "EOMONTH('2024-01-15', 1), DATEFROMPARTS(2024, 2, 3), DATETRUNC(quarter, '2024-05-20'), CAST('2024-05-20 23:00' AS date)":
    ["2024-02-29", "2024-02-03", "2024-04-01T00:00:00Z", "2024-05-20"],
  "CONVERT(varchar(10), CAST('2024-05-02' AS datetime), 103), CONVERT(date, '02/05/2024', 103), CAST(CAST('2024-05-02 13:05' AS datetime) AS varchar)":
    ["02/05/2024", "2024-05-02", "May  2 2024  1:05PM"],
  "FORMAT(CAST('2024-05-02' AS datetime), 'yyyy-MM'), CAST('2024-05-02' AS datetime) + 1.5": [
    "2024-05",
    "2024-05-03T12:00:00Z",
  ],
};

const FAULTS = {
  "4 & 0x04": /cannot run 0x04/,
  "1 / 0": /divides by zero/,
  "CAST('1.5' AS int)": /not a valid int/,
  "CAST(3000000000 AS int)": /not a valid int/,
  "CAST(1000 AS decimal(3, 0))": /not a valid decimal/,
  "CAST('2023-02-29' AS date)": /not a valid date/,
  "LEFT('a', -1)": /out of range/,
  "DATEFROMPARTS(2023, 2, 29)": /out of range/,
  "'a' - 'b'": /does not take text/,
};

describe("SQL's values", () => {
  let all;
  beforeAll(async () => ({ all } = readerOn(await openOrganization())));

  for (const [list, expected] of Object.entries(RESULTS))
    it(list, async () => expect((await all(`SELECT ${list}`)).map(Object.values)).toEqual([expected]));

  for (const [value, reason] of Object.entries(FAULTS))
    it(`${value} is refused`, () => expectAsync(all(`SELECT ${value}`)).toBeRejectedWithError(reason));

  it("of variables have the declared type", async () => {
    const statement =
      "DECLARE @n int = 2.9, @s AS nvarchar(2); SET @s = 'abc'; SET @n += 1; SELECT @n n, @S s;\nGO";
    expect(await all(statement)).toEqual([{ n: 3, s: "ab" }]);
  });
});
