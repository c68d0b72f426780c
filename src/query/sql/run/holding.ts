import { text, TextError } from "../../../locale";

/** The most that a sort, a grouping or a distinct keeps in memory: rows, groups or different values. */
export const holding = { limit: 250_000 };

export function checkHeld(count: number, step: string): void {
  if (count <= holding.limit) return;
  const limit = holding.limit;
  throw new TextError(
    text(
      `${step} runs here, and would hold more than ${limit.toLocaleString("en")} rows. Narrow the query with WHERE or TOP.`,
      `${step} é executado aqui e guardaria mais de ${limit.toLocaleString("pt-BR")} linhas. Restrinja a consulta com WHERE ou TOP.`,
    ),
  );
}
