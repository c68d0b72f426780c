export interface Person {
  readonly firstname: string;
  readonly lastname: string;
  readonly jobtitle: string;
  readonly annualincome: number;
}

const person = (firstname: string, surname: string, jobtitle: string, annualincome: number): Person => ({
  firstname,
  lastname: `${surname} (sample)`,
  jobtitle,
  annualincome,
});

// The data of Microsoft's Web API Query Data Sample.
export const ACCOUNT_NAME = "Contoso, Ltd. (sample)";
export const VIEW_NAME = "My User Query";

export const yvonne = person("Yvonne", "McKay", "Coffee Master", 45000);
export const susanna = person("Susanna", "Stubberod", "Senior Purchaser", 52000);
export const nancyInActivities = person("Nancy", "Anderson", "Activities Manager", 55500);
export const maria = person("Maria", "Cambell", "Accounts Manager", 31000);
export const nancyInLogistics = person("Nancy", "Anderson", "Logistics Specialist", 63500);
export const scott = person("Scott", "Konersmann", "Accounts Manager", 38000);
export const robert = person("Robert", "Lyon", "Senior Technician", 78000);
export const paul = person("Paul", "Cannon", "Ski Instructor", 68500);
export const rene = person("Rene", "Valdes", "Data Analyst III", 86000);
export const jim = person("Jim", "Glynn", "Senior International Sales Manager", 81400);

/** The account's contacts. Yvonne is its primary contact, and not one of them. */
export const customers = [
  susanna,
  nancyInActivities,
  maria,
  nancyInLogistics,
  scott,
  robert,
  paul,
  rene,
  jim,
];

/** In order of insertion, which is the order of their keys. */
export const everyone = [yvonne, ...customers];

/** The account and each contact have these three. */
export const tasks = [1, 2, 3].map((number) => ({
  subject: `Task ${number}`,
  description: `Task ${number} description`,
}));
