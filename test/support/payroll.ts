export const PAYROLL_SQL = `SELECT TOP 10 a.name, COUNT(*) AS people, SUM(c.annualincome) AS pay
FROM account a JOIN contact c ON c.parentcustomerid = a.accountid
WHERE c.statecodename = 'Active'
GROUP BY a.name HAVING COUNT(*) > 5
ORDER BY 3 DESC`;

const FIRMS = [
  { name: "Alder", active: 7, income: 100 },
  { name: "Birch", active: 6, income: 150 },
  { name: "Cedar", active: 5, income: 999 },
];

/** Each firm also has one inactive contact, with which Cedar would pass the HAVING. */
export function addPayroll(add) {
  for (const { name, active, income } of FIRMS) {
    const parent = add("account", { name });
    for (let number = 0; number <= active; number++)
      add("contact", {
        lastname: `${name} ${number}`,
        annualincome: income,
        "parentcustomerid_account@odata.bind": `/accounts(${parent})`,
        ...(number === active && { statecode: 1, statuscode: 2 }),
      });
  }
}

/** 6 × 150 and 7 × 100. */
export const PAYROLL_CSV = "name,people,pay\r\nBirch,6,900\r\nAlder,7,700\r\n";
