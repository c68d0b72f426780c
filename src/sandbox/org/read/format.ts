import type { Locale } from "../../../locale";
import type { Context } from "../context";
import { BASE_CURRENCY_ID } from "../seed-ids";
import { storedId } from "../storage/encoding";
import type { Output } from "../sql/select";
import type { Stored } from "../storage/database";

type Formatter = (row: readonly Stored[], value: string | number | boolean) => string | undefined;

const numberFormats = new Map<string, Intl.NumberFormat>();

function numberFormat(locale: Locale, places: number): Intl.NumberFormat {
  const key = `${locale}${places}`;
  const format =
    numberFormats.get(key) ??
    new Intl.NumberFormat(locale === "pt" ? "pt-BR" : "en-US", {
      minimumFractionDigits: places,
      maximumFractionDigits: places,
    });
  numberFormats.set(key, format);
  return format;
}

/** How the user's settings show a column, or nothing where the raw value is all there is. */
export function formatterOf(output: Output, context: Context): Formatter | undefined {
  const { column, field, index, nameIndex } = output;
  const { locale, zone } = context;
  if (field.dateGrouping?.startsWith("fiscal")) return (_, value) => fiscal(String(value), locale);
  switch (column.type) {
    case "lookup":
      return (row) => (nameIndex === undefined ? undefined : row[nameIndex]?.toString());
    case "choice":
    case "boolean":
      return (row) => column.choices?.find(({ value }) => value === row[index])?.label;
    case "choices":
      return (_, values) =>
        String(values)
          .split(",")
          .map((one) => column.choices?.find(({ value }) => value === Number(one))?.label ?? one)
          .join("; ");
    case "table":
      return (_, name) => context.schema.summary(String(name))?.label;
    case "bigint":
      return (_, value) => numberFormat(locale, 0).format(BigInt(value));
    case "money":
      return moneyFormatter(output, context);
    case "integer":
    case "decimal":
    case "double": {
      const format = numberFormat(locale, column.type === "integer" ? 0 : (column.precision ?? 2));
      return (_, value) => format.format(value as number);
    }
    case "date":
      return (_, value) => day(new Date(value as string), locale);
    case "datetime":
      return (row) => {
        const instant = (row[index] as number) * 1000;
        const local = new Date(instant + (column.zoneless ? 0 : zone.offset(instant) * 60_000));
        return `${day(local, locale)} ${timeOfDay(local, locale)}`;
      };
    default:
      return undefined;
  }
}

function moneyFormatter({ currencyIndex }: Output, { database, storage, locale }: Context): Formatter {
  const currencies = database
    .all(
      `SELECT transactioncurrencyid, currencysymbol, currencyprecision FROM ${storage.use("transactioncurrency")} ORDER BY transactioncurrencyid <> '${storedId(BASE_CURRENCY_ID)}'`,
    )
    .map(([id, symbol, places]) => ({
      id,
      symbol: symbol ?? "",
      format: numberFormat(locale, Math.min(Math.max(Number(places), 0), 4)),
    }));
  return (row, value) => {
    const currency =
      currencies.find(({ id }) => currencyIndex !== undefined && id === row[currencyIndex]) ?? currencies[0];
    if (!currency) return undefined;
    const amount = currency.format.format(Math.abs(value as number));
    const isNegative = (value as number) < 0;
    if (locale === "pt") return `${isNegative ? "-" : ""}${currency.symbol} ${amount}`;
    return isNegative ? `(${currency.symbol}${amount})` : `${currency.symbol}${amount}`;
  };
}

/** From `2023` or `2023-01`. */
function fiscal(value: string, locale: Locale): string {
  const [year, quarter] = value.split("-");
  const [quarterWord, yearWord] = locale === "pt" ? ["Trimestre", "AF"] : ["Quarter", "FY"];
  return `${quarter ? `${quarterWord} ${Number(quarter)} ` : ""}${yearWord}${year}`;
}

const twoDigits = (number: number): string => String(number).padStart(2, "0");

function day(date: Date, locale: Locale): string {
  const dayOfMonth = date.getUTCDate();
  const month = date.getUTCMonth() + 1;
  const year = date.getUTCFullYear();
  return locale === "pt"
    ? `${twoDigits(dayOfMonth)}/${twoDigits(month)}/${year}`
    : `${month}/${dayOfMonth}/${year}`;
}

function timeOfDay(date: Date, locale: Locale): string {
  const hour = date.getUTCHours();
  const minutes = twoDigits(date.getUTCMinutes());
  return locale === "pt"
    ? `${twoDigits(hour)}:${minutes}`
    : `${hour % 12 || 12}:${minutes} ${hour < 12 ? "AM" : "PM"}`;
}
