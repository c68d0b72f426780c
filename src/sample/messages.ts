import { sentences, text, type Text } from "../locale";

export interface Named {
  readonly table: string;
  readonly id: string;
  readonly name?: string;
}

const MOST_NAMED = 20;

function names(records: readonly Named[]): string {
  const listed = records
    .slice(0, MOST_NAMED)
    .map(({ table, id, name = "" }) => `${table} "${name}" (${id})`)
    .join(", ");
  return records.length > MOST_NAMED ? `${listed} (+${records.length - MOST_NAMED})` : listed;
}

const because =
  (en: string, pt: string) =>
  (cause: Text): Text =>
    sentences([text(en, pt), cause]);

export const messages = {
  offline: text(
    "You are offline, and the sample needs the server. Nothing was created.",
    "Você está offline, e o exemplo precisa do servidor. Nada foi criado.",
  ),
  createFailed: because("Could not create the sample account.", "Não foi possível criar a conta de exemplo."),
  viewCreateFailed: because(
    "Could not create the personal view.",
    "Não foi possível criar a exibição pessoal.",
  ),
  viewRemovalFailed: because(
    'Could not delete the personal view "My User Query".',
    'Não foi possível excluir a exibição pessoal "My User Query".',
  ),
  removalFailed: because(
    "Could not delete the sample data.",
    "Não foi possível excluir os dados de exemplo.",
  ),
  searchFailed: because(
    "Could not look for your sample data.",
    "Não foi possível procurar seus dados de exemplo.",
  ),
  notChecked: because(
    "Could not tell the sample's rows from the organization's.",
    "Não foi possível distinguir as linhas do exemplo das da organização.",
  ),
  attached: (records: readonly Named[]) =>
    text(
      `These records are not part of the sample but are attached to it, and would be deleted or changed with it: ${names(records)}. Move or delete them first.`,
      `Estes registros não fazem parte do exemplo, mas estão ligados a ele e seriam excluídos ou alterados junto: ${names(records)}. Mova-os ou exclua-os antes.`,
    ),
  notYours: (records: readonly Named[]) =>
    text(
      `These records were assigned to someone else, or are copies of sample records: ${names(records)}. Assign them back, or empty the FTP Site column of each copy.`,
      `Estes registros foram atribuídos a outra pessoa ou são cópias de registros do exemplo: ${names(records)}. Atribua-os de volta ou limpe a coluna Site FTP de cada cópia.`,
    ),
  stillThere: (records: readonly Named[]) =>
    text(
      `The server accepted the deletes, but these records are still there: ${names(records)}.`,
      `O servidor aceitou as exclusões, mas estes registros continuam lá: ${names(records)}.`,
    ),
  notAllFound: (count: number) =>
    text(
      `${count} of its records could not be found, so it is not known that they are gone.`,
      `${count} dos registros não foram encontrados, então não se sabe se foram excluídos.`,
    ),
  mayAppearLater: text(
    "A request to create sample records timed out, so they may still appear. Look for them again in a few minutes.",
    "Uma solicitação para criar registros de exemplo esgotou o tempo limite, então eles ainda podem aparecer. Procure-os de novo em alguns minutos.",
  ),
  customTablesNotChecked: because(
    "Custom tables were not checked for rows attached to the sample, because the metadata could not be read.",
    "As tabelas personalizadas não foram verificadas quanto a linhas ligadas ao exemplo, pois não foi possível ler os metadados.",
  ),
  tablesNotChecked: (tables: string) =>
    text(
      `These tables could not be read, and were not checked for rows attached to the sample: ${tables}.`,
      `Estas tabelas não puderam ser lidas e não foram verificadas quanto a linhas ligadas ao exemplo: ${tables}.`,
    ),
  removed: (count: number) =>
    text(`Removed ${count} sample record(s).`, `${count} registro(s) de exemplo removido(s).`),
  nothingToRemove: text(
    "You have no sample data in this organization.",
    "Você não tem dados de exemplo nesta organização.",
  ),
  recordNotFound: text(
    "The sample record that this step reads was not found.",
    "O registro de exemplo que esta etapa lê não foi encontrado.",
  ),
  missingView: (name: string) =>
    text(
      `The view "${name}" does not exist in this organization, or you may not read it.`,
      `A exibição "${name}" não existe nesta organização, ou você não pode lê-la.`,
    ),
  noNextPage: text(
    "The first page came with no link or cookie for a second one.",
    "A primeira página veio sem link nem cookie para a segunda.",
  ),
  data: {
    none: text("Nothing was left in the organization.", "Nada ficou na organização."),
    removed: text("The sample data was deleted.", "Os dados de exemplo foram excluídos."),
    kept: text("The sample data was kept.", "Os dados de exemplo foram mantidos."),
    left: text(
      "Sample records may be left: remove them in the Query Lab form, or with query-lab clean.",
      "Podem ter ficado registros de exemplo: remova-os no formulário Query Lab ou com query-lab clean.",
    ),
  },
  tally: (
    total: number,
    counts: Readonly<Record<"matches" | "differs" | "wrong" | "failed" | "skipped", number>>,
  ) => {
    const { matches, differs, wrong, failed, skipped } = counts;
    return text(
      `Of ${total} steps, ${matches} match, ${differs} differ, ${wrong} wrong, ${failed} failed${skipped ? `, ${skipped} not run` : ""}.`,
      `De ${total} etapas, ${matches} conferem, ${differs} diferem, ${wrong} erradas, ${failed} com falha${skipped ? `, ${skipped} não executadas` : ""}.`,
    );
  },
  cancelled: text("The run was cancelled.", "A execução foi cancelada."),
  foreignRows: (count: number) =>
    text(
      `These results hold ${count} row(s) of the organization's own.`,
      `Estes resultados têm ${count} linha(s) da própria organização.`,
    ),
  partial: text("This page may hold only part of the rows.", "Esta página pode conter só parte das linhas."),
  rowDiffers: (position: number, expected: string | undefined, actual: string | undefined) =>
    text(
      `Sample row ${position}: expected ${expected ?? "no row"}, got ${actual ?? "no row"}.`,
      `Linha ${position} do exemplo: esperava ${expected ?? "nenhuma linha"}, veio ${actual ?? "nenhuma linha"}.`,
    ),
  filterIgnored: (row: string) =>
    text(`This row does not satisfy the filter: ${row}.`, `Esta linha não atende ao filtro: ${row}.`),
  tooManyRows: (asked: number, got: number) =>
    text(`Asked for ${asked} rows, got ${got}.`, `Foram pedidas ${asked} linhas, vieram ${got}.`),
};
