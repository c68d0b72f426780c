import { id } from "../../support/organization";

const under = (number) => ({ "parentcustomerid_account@odata.bind": `/accounts(${id(number)})` });
const task = (number, contact, subject, statecode) => ({
  activityid: id(number),
  subject,
  statecode,
  "regardingobjectid_contact_task@odata.bind": `/contacts(${id(contact)})`,
});

/** Small enough to work every expected value out by reading it. Delta is under Beta, which is under Alpha. */
export const company = {
  systemuser: [{ systemuserid: id(90), firstname: "Other", lastname: "User" }],
  account: [
    {
      accountid: id(1),
      name: "Alpha",
      revenue: 0.1,
      numberofemployees: 10,
      industrycode: 33,
      address1_city: "São Paulo",
    },
    {
      accountid: id(2),
      name: "Beta",
      revenue: 0.2,
      numberofemployees: 5,
      industrycode: 7,
      address1_city: "SAO PAULO",
      "parentaccountid@odata.bind": `/accounts(${id(1)})`,
    },
    { accountid: id(3), name: "Gamma", "ownerid@odata.bind": `/systemusers(${id(90)})` },
    {
      accountid: id(4),
      name: "Delta",
      industrycode: 1,
      address1_city: "Recife",
      "parentaccountid@odata.bind": `/accounts(${id(2)})`,
    },
  ],
  contact: [
    {
      contactid: id(11),
      firstname: "Ana",
      lastname: "Conceição",
      jobtitle: "Buyer",
      annualincome: 1000.5,
      gendercode: 2,
      birthdate: "1990-03-15",
      ...under(2),
    },
    {
      contactid: id(12),
      firstname: "Bob",
      lastname: "O'Neil",
      jobtitle: "buyer",
      annualincome: 2000,
      gendercode: 1,
      ...under(1),
    },
    { contactid: id(13), firstname: "Cy", lastname: "cy", jobtitle: "100% [a]*", ...under(1) },
    { contactid: id(14), firstname: "Di", lastname: "Doe", donotemail: true },
    { contactid: id(15), firstname: "Ed", lastname: "Dee", jobtitle: "Owner", annualincome: -3, ...under(1) },
  ],
  task: [task(21, 11, "Call", 1), task(22, 11, "Write", 0), task(23, 12, "Call", 1)],
};
