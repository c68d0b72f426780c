import fc from "fast-check";
import { TIMES, WORDS } from "./firms";

// Generated statements. Each piece is a pair: as T-SQL writes it, and as SQLite does.

const pair = (tsql, sqlite = tsql) => ({ tsql, sqlite });
const from = (list) => fc.constantFrom(...list.map((text) => pair(text)));

/** Fills `$0`, `$1` and so on with the pieces. */
const filled = (pieces, tsql, sqlite = tsql) =>
  pair(
    tsql.replace(/\$(\d)/g, (_, at) => pieces[at].tsql),
    sqlite.replace(/\$(\d)/g, (_, at) => pieces[at].sqlite),
  );
const form = (parts, tsql, sqlite?) => fc.tuple(...parts).map((pieces) => filled(pieces, tsql, sqlite));
const joined = (pieces, separator = ", ") =>
  pair(pieces.map(({ tsql }) => tsql).join(separator), pieces.map(({ sqlite }) => sqlite).join(separator));
const often = (arbitrary, weight = 6) => ({ arbitrary, weight });
const optional = (arbitrary, keyword) => fc.oneof(fc.constant(pair("")), form([arbitrary], `${keyword} $0`));

const COLUMNS = {
  a: { text: ["name"], int: ["numberofemployees"], money: ["revenue"], id: ["accountid"], time: [] },
  c: {
    text: ["firstname", "jobtitle", "gendercodename", "parentcustomeridname"],
    int: ["numberofchildren", "gendercode"],
    money: ["annualincome"],
    id: ["contactid", "parentcustomerid"],
    time: ["lastonholdtime"],
  },
  t: { text: ["subject"], int: ["actualdurationminutes"], money: [], id: ["regardingobjectid"], time: [] },
};
COLUMNS.d = COLUMNS.c;

const signs = from(["=", "<>", "<", "<=", ">", ">="]);
const words = from([...WORDS, "female"].map((word) => `'${word}'`)).map(({ tsql }) =>
  pair(tsql, tsql.toLowerCase()),
);
const numbers = from(["0", "1", "2", "7", "0.25", "(-2.5)"]);
const times = fc
  .constantFrom(...TIMES)
  .map((time) => pair(`'${time.replace("T", " ").slice(0, 19)}'`, `'${time.toLowerCase()}'`));
const patterns = from(["'a%'", "'%o%'", "'_o'", "'%1'", "'%male'"]);
const orNull = (values) => fc.oneof(often(values), from(["NULL"]));
const not = from(["", "NOT "]);

function vocabulary(aliases) {
  const names = (type) =>
    [...aliases].flatMap((alias) => COLUMNS[alias][type].map((name) => `${alias}.${name}`));
  const has = (type) => names(type).length > 0;
  const text = from(names("text"));
  const int = from(names("int"));
  const number = from([...names("int"), ...names("money")]);
  const any = from(["text", "int", "money", "id", "time"].flatMap(names));
  const time = has("time") && from(names("time"));
  const plainCondition = fc.oneof(
    form([text, signs, orNull(words)], "$0 $1 $2"),
    form([number, signs, orNull(numbers)], "$0 $1 $2"),
    form([numbers, signs, number], "$0 $1 $2"),
    form([any, not], "$0 IS $1NULL"),
    form([text, not, patterns], "$0 $1LIKE $2"),
    form([text, not, words, orNull(words)], "$0 $1IN ($2, $3)"),
    form([int, not, from(["0", "1"]), from(["1", "7"])], "$0 $1BETWEEN $2 AND $3"),
    ...(time ? [form([time, signs, times], "$0 $1 $2")] : []),
  );
  const computedInt = fc.oneof(
    form([int, from(["+", "-", "*"]), int], "($0 $1 $2)"),
    form([int, from(["/", "%"]), from(["2", "(-3)"])], "($0 $1 $2)"),
    form([int, int], "($0 / NULLIF($1, 0))"),
    form([int], "ISNULL($0, -1)", "ifnull($0, -1)"),
    form([text], "LEN($0)", "length($0)"),
    form([plainCondition, int], "CASE WHEN $0 THEN $1 END"),
    form([plainCondition], "IIF($0, 1, 0)"),
    ...(time
      ? [
          form([time], "YEAR($0)", "CAST(substr($0, 1, 4) AS int)"),
          form([time], "DATEPART(month, $0)", "CAST(substr($0, 6, 2) AS int)"),
        ]
      : []),
  );
  const computedText = fc.oneof(
    form([text, text], "($0 + $1)", "($0 || $1)"),
    form([text, words], "COALESCE($0, $1)"),
    form([text], "UPPER(LEFT($0, 2))", "substr($0, 1, 2)"),
    form([int], "CAST($0 AS varchar(9))"),
  );
  const value = fc.oneof(often(any), computedInt, computedText, form([number], "($0 * 2)"));
  const leaf = fc.oneof(
    often(plainCondition),
    form([text, signs, text], "$0 $1 $2"),
    form([int, signs, int], "$0 $1 $2"),
    form([computedInt, signs, number], "$0 $1 $2"),
    form([computedText, signs, words], "$0 $1 $2"),
  );
  const junctionOf = (part) =>
    fc.oneof(
      often(part, 3),
      form([not, part, from(["AND", "OR"]), part], "$0($1 $2 $3)"),
      form([part], "NOT ($0)"),
    );
  const total = fc.oneof(
    from(["COUNT(*)"]),
    form([from(["", "DISTINCT "]), any], "COUNT($0$1)"),
    form([from(["SUM", "MIN", "MAX"]), fc.oneof(often(number), computedInt)], "$0($1)"),
    form([int], "AVG($0)", "(SUM($0) / COUNT($0))"),
    form([number], "SUM(DISTINCT $0)"),
    form([text], "MAX($0)"),
  );
  return {
    value,
    text,
    int,
    total,
    condition: junctionOf(junctionOf(leaf)),
    foldable: junctionOf(plainCondition),
  };
}

const own = (alias) => vocabulary(alias).foldable;
const join = from(["JOIN", "LEFT JOIN"]);
const extra = (alias) =>
  optional(
    own(alias).filter(({ tsql }) => !/0\.25|2\.5/.test(tsql)),
    " AND",
  );

const sources = [
  ["c", from(["contact c"])],
  ["ca", form([join, extra("a")], "contact c $0 account a ON a.accountid = c.parentcustomerid$1")],
  ["ac", form([join, extra("c")], "account a $0 contact c ON a.accountid = c.parentcustomerid$1")],
  ["ca", from(["account a RIGHT JOIN contact c ON a.accountid = c.parentcustomerid"])],
  ["cd", form([join], "contact c $0 contact d ON d.firstname = c.jobtitle")],
  [
    "act",
    form(
      [join, join, extra("t")],
      "account a $0 contact c ON c.parentcustomerid = a.accountid $1 task t ON t.regardingobjectid = c.contactid$2",
    ),
  ],
];

/** Each is tied to the first table. */
const subqueries = {
  c: fc.oneof(
    form([not, extra("t")], "$0EXISTS (SELECT * FROM task t WHERE t.regardingobjectid = c.contactid$1)"),
    form([not, extra("t")], "c.contactid $0IN (SELECT t.regardingobjectid FROM task t WHERE 1 = 1$1)"),
    form([not, extra("a")], "c.parentcustomerid $0IN (SELECT a.accountid FROM account a WHERE 1 = 1$1)"),
    form(
      [not, extra("t")],
      "c.jobtitle $0IN (SELECT d.firstname FROM task t JOIN contact d ON d.contactid = t.regardingobjectid WHERE 1 = 1$1)",
    ),
  ),
  a: form([not, extra("d")], "$0EXISTS (SELECT 1 FROM contact d WHERE a.accountid = d.parentcustomerid$1)"),
};

const aliased = (pieces) => joined(pieces.map((piece, at) => filled([piece], `$0 AS v${at}`)));
const uniqueList = (arbitrary, minLength, maxLength) =>
  fc.uniqueArray(arbitrary, { minLength, maxLength, selector: ({ tsql }) => tsql });

/** A body has `{top}` where `TOP` would stand. */
const bodies = fc.oneof(
  ...sources.map(([aliases, tables]) => {
    const { value, text, int, total, condition } = vocabulary(aliases);
    const subquery = subqueries[aliases[0]];
    const where = fc.oneof(
      optional(condition, " WHERE"),
      optional(condition, " WHERE"),
      form([subquery, optional(condition, " AND")], " WHERE $0$1"),
    );
    const rest = form([tables, where], "FROM $0$1");
    const body = (width, pieces, text) => ({ width, ...filled(pieces, text) });
    const plain = fc
      .tuple(from(["", "DISTINCT "]), uniqueList(value, 1, 3), rest)
      .map(([distinct, values, end]) =>
        body(values.length, [distinct, aliased(values), end], "SELECT $0{top}$1 $2"),
      );
    const totals = fc
      .tuple(
        uniqueList(value, 0, 2),
        uniqueList(total, 1, 2),
        rest,
        optional(form([signs], "COUNT(*) $0 2"), " HAVING"),
      )
      .map(([groups, sums, end, having]) =>
        body(
          groups.length + sums.length,
          [aliased([...groups, ...sums]), end, joined(groups), having],
          `SELECT {top}$0 $1${groups.length > 0 ? " GROUP BY $2" : ""}$3`,
        ),
      );
    const union = fc
      .tuple(text, int, rest, from(["UNION", "UNION ALL"]))
      .map((pieces) => body(2, pieces, "SELECT $0 AS v0, $1 AS v1 $2 $3 SELECT name, revenue FROM account"));
    const derived = fc
      .oneof(plain, totals)
      .chain((inner) =>
        fc
          .constantFrom(
            body(2, [inner], "WITH q AS ($0) SELECT {top}v0, COUNT(*) AS v1 FROM q GROUP BY v0"),
            body(1, [inner], "SELECT {top}q.v0 FROM ($0) q WHERE v0 IS NOT NULL"),
          )
          .map((outer) => ({ ...outer, tsql: outer.tsql.replace(/(\(SELECT (DISTINCT )?)\{top\}/, "$1") })),
      );
    return fc.oneof(often(plain, 5), often(totals, 5), union, derived);
  }),
);

/** An ordered statement sorts by all of its columns, so that its result is the same under any tie order. */
export const statements = fc
  .tuple(
    bodies,
    fc.constantFrom("none", "order", "top", "offset"),
    fc.array(fc.boolean(), { minLength: 4, maxLength: 4 }),
    fc.nat(12),
  )
  .map(([{ tsql, sqlite, width }, ending, directions, count]) => {
    const keys = Array.from(
      { length: width },
      (_, at) => `${at % 2 ? at + 1 : `v${at}`}${directions[at] ? " DESC" : ""}`,
    );
    const order = ending === "none" ? "" : ` ORDER BY ${keys.join(", ")}`;
    const isTop = ending === "top" && tsql.includes("{top}");
    const [tsqlEnd, sqliteEnd] =
      ending === "offset"
        ? [` OFFSET 2 ROWS FETCH NEXT ${count} ROWS ONLY`, ` LIMIT ${count} OFFSET 2`]
        : ["", isTop ? ` LIMIT ${count}` : ""];
    return {
      tsql: tsql.replace("{top}", isTop ? `TOP ${count} ` : "") + order + tsqlEnd,
      sqlite: sqlite.replaceAll("{top}", "") + order + sqliteEnd,
      isOrdered: ending !== "none",
    };
  });
