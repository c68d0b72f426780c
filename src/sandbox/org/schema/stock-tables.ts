import { text, type Language, type Text } from "../../../language";
import type { ColumnDefinition, TableDefinition } from "./definition";

export interface StockTable extends TableDefinition {
  readonly key?: string;
  readonly label?: string;
  readonly typeCode?: number;
  /** Has no owner column. */
  readonly unowned?: boolean;
  /** Each user sees only the rows that they own. */
  readonly personal?: boolean;
  /** A read-only table that shows the rows of these others. */
  readonly unionOf?: readonly string[];
  readonly defaults?: Readonly<Record<string, unknown>>;
  /** The status codes of each state, its default first. */
  readonly statuses?: readonly (readonly number[])[];
}

type Columns = Record<string, ColumnDefinition>;

const string = (maxLength: number): ColumnDefinition => ({ type: "string", maxLength });

const strings = (maxLength: number, names: string): Columns =>
  Object.fromEntries(names.split(" ").map((name) => [name, string(maxLength)]));

const address = (prefix: string): Columns => ({
  ...strings(250, `${prefix}_name ${prefix}_line1 ${prefix}_line2 ${prefix}_line3`),
  ...strings(80, `${prefix}_city ${prefix}_country`),
  ...strings(50, `${prefix}_stateorprovince ${prefix}_county ${prefix}_telephone1`),
  [`${prefix}_postalcode`]: string(20),
  [`${prefix}_latitude`]: "double",
  [`${prefix}_longitude`]: "double",
});

const customerColumns: Columns = {
  ...strings(100, "emailaddress1 emailaddress2 emailaddress3"),
  ...strings(50, "telephone1 telephone2 telephone3 fax"),
  ...strings(200, "websiteurl ftpsiteurl"),
  ...address("address1"),
  ...address("address2"),
  description: "memo",
  creditlimit: "money",
  creditonhold: "boolean",
  donotemail: "boolean",
  donotphone: "boolean",
};
const customerDefaults = { creditonhold: false, donotemail: false, donotphone: false };

const viewColumns: Columns = {
  name: string(200),
  description: "memo",
  returnedtypecode: string(64),
  querytype: "integer",
  fetchxml: "memo",
  layoutxml: "memo",
};

function regarding(activity: string, collection: string): ColumnDefinition {
  const targets = (["Account", "Contact"] as const).map((table) => ({
    table: table.toLowerCase(),
    navigation: `regardingobjectid_${table.toLowerCase()}${activity}`,
    collection: `${table}_${collection}`,
    onDelete: "cascade" as const,
  }));
  return { type: "lookup", targets };
}

/** The tables of a new organization, with the columns that people commonly query. */
export function stockTables(language: Language): StockTable[] {
  const say = (en: string, pt: string): string => text(en, pt)[language];
  const choice = (labels: Record<number, Text>): ColumnDefinition => ({
    type: "choice",
    choices: Object.fromEntries(Object.entries(labels).map(([value, label]) => [value, label[language]])),
  });
  const [open, completed, canceled] = [
    text("Open", "Aberta"),
    text("Completed", "Concluída"),
    text("Canceled", "Cancelada"),
  ];
  const activity = { key: "activityid", primaryName: "subject", defaults: { prioritycode: 1 } };
  const activityColumns: Columns = {
    subject: string(200),
    description: "memo",
    activitytypecode: string(64),
    scheduledstart: "datetime",
    scheduledend: "datetime",
    actualstart: "datetime",
    actualend: "datetime",
    actualdurationminutes: "integer",
    prioritycode: choice({ 0: text("Low", "Baixa"), 1: text("Normal", "Normal"), 2: text("High", "Alta") }),
    statecode: choice({ 0: open, 1: completed, 2: canceled }),
  };
  const categories = strings(250, "category subcategory");

  return [
    {
      name: "account",
      label: say("Account", "Conta"),
      typeCode: 1,
      defaults: customerDefaults,
      columns: {
        name: string(160),
        accountnumber: string(20),
        tickersymbol: string(10),
        ...customerColumns,
        revenue: "money",
        numberofemployees: "integer",
        accountcategorycode: choice({
          1: text("Preferred Customer", "Cliente Preferencial"),
          2: text("Standard", "Padrão"),
        }),
        industrycode: choice({
          1: text("Accounting", "Contabilidade"),
          4: text("Brokers", "Corretores"),
          6: text("Business Services", "Serviços Comerciais"),
          7: text("Consulting", "Consultoria"),
          8: text("Consumer Services", "Serviços ao Consumidor"),
          16: text("Financial", "Financeiro"),
          20: text("Insurance", "Seguros"),
          30: text("Transportation", "Transporte"),
          33: text("Wholesale", "Atacado"),
        }),
        primarycontactid: {
          type: "lookup",
          targets: [{ table: "contact", collection: "account_primary_contact" }],
        },
        parentaccountid: {
          type: "lookup",
          targets: [{ table: "account", collection: "account_parent_account" }],
          hierarchical: true,
        },
      },
    },
    {
      name: "contact",
      label: say("Contact", "Contato"),
      typeCode: 2,
      defaults: customerDefaults,
      columns: {
        fullname: string(160),
        ...strings(50, "firstname middlename lastname mobilephone"),
        ...strings(100, "jobtitle department salutation nickname"),
        ...customerColumns,
        annualincome: "money",
        birthdate: "date",
        anniversary: "date",
        numberofchildren: "integer",
        gendercode: choice({ 1: text("Male", "Masculino"), 2: text("Female", "Feminino") }),
        familystatuscode: choice({
          1: text("Single", "Solteiro(a)"),
          2: text("Married", "Casado(a)"),
          3: text("Divorced", "Divorciado(a)"),
          4: text("Widowed", "Viúvo(a)"),
        }),
        parentcustomerid: {
          type: "lookup",
          targets: [
            { table: "account", collection: "contact_customer_accounts", onDelete: "cascade" },
            { table: "contact", collection: "contact_customer_contacts", onDelete: "cascade" },
          ],
        },
      },
    },
    {
      ...activity,
      name: "task",
      label: say("Task", "Tarefa"),
      typeCode: 4212,
      statuses: [[2, 3, 4, 7], [5], [6]],
      columns: {
        ...activityColumns,
        ...categories,
        percentcomplete: "integer",
        regardingobjectid: regarding("_task", "Tasks"),
        statuscode: choice({
          2: text("Not Started", "Não Iniciada"),
          3: text("In Progress", "Em Andamento"),
          4: text("Waiting on someone else", "Aguardando outra pessoa"),
          5: completed,
          6: canceled,
          7: text("Deferred", "Adiada"),
        }),
      },
    },
    {
      ...activity,
      name: "phonecall",
      label: say("Phone Call", "Telefonema"),
      typeCode: 4210,
      statuses: [[1], [2, 4], [3]],
      columns: {
        ...activityColumns,
        ...categories,
        phonenumber: string(200),
        regardingobjectid: regarding("_phonecall", "Phonecalls"),
        statuscode: choice({
          1: open,
          2: text("Made", "Realizado"),
          3: canceled,
          4: text("Received", "Recebido"),
        }),
      },
    },
    {
      ...activity,
      name: "activitypointer",
      label: say("Activity", "Atividade"),
      typeCode: 4200,
      unionOf: ["task", "phonecall"],
      columns: { ...activityColumns, regardingobjectid: regarding("", "ActivityPointers") },
    },
    {
      name: "annotation",
      label: say("Note", "Anotação"),
      typeCode: 5,
      statuses: [],
      columns: {
        subject: string(500),
        notetext: "memo",
        objectid: {
          type: "lookup",
          targets: [
            { table: "account", collection: "Account_Annotation", onDelete: "cascade" },
            { table: "contact", collection: "Contact_Annotation", onDelete: "cascade" },
            { table: "task", collection: "Task_Annotation", onDelete: "cascade" },
          ],
        },
      },
    },
    {
      name: "systemuser",
      label: say("User", "Usuário"),
      typeCode: 8,
      unowned: true,
      statuses: [],
      defaults: { isdisabled: false },
      columns: {
        fullname: string(200),
        ...strings(256, "firstname lastname domainname"),
        ...strings(100, "internalemailaddress jobtitle title"),
        mobilephone: string(64),
        isdisabled: "boolean",
        parentsystemuserid: {
          type: "lookup",
          targets: [{ table: "systemuser", collection: "user_parent_user" }],
          hierarchical: true,
        },
      },
    },
    {
      name: "transactioncurrency",
      label: say("Currency", "Moeda"),
      typeCode: 9105,
      unowned: true,
      defaults: { currencyprecision: 2, exchangerate: 1 },
      columns: {
        currencyname: string(100),
        isocurrencycode: string(5),
        currencysymbol: string(13),
        currencyprecision: "integer",
        exchangerate: { type: "decimal", precision: 10 },
      },
    },
    {
      name: "savedquery",
      label: say("View", "Exibição"),
      typeCode: 1039,
      unowned: true,
      defaults: { querytype: 0, isdefault: false },
      columns: { ...viewColumns, isdefault: "boolean" },
    },
    {
      name: "userquery",
      label: say("Saved View", "Exibição Salva"),
      typeCode: 4230,
      personal: true,
      defaults: { querytype: 0 },
      columns: viewColumns,
    },
  ];
}
